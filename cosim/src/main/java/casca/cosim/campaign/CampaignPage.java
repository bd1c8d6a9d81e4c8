package casca.cosim.campaign;

/** A campaign as a web page. */
final class CampaignPage {
    private CampaignPage() {}

    static String of(Results results) {
        return "<!DOCTYPE html>\n<title>Campaign</title>\n<p>" + results.verdict() + "</p>\n";
    }
}
