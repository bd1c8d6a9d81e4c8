// The usual Verilator test bench, for comparison: one shared clock, no delays and no hosts.
// Usage: plain_loop NODES CLOCKS. Prints the processor time of the loop, in seconds.
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <memory>
#include <vector>

#include "Vcasca_node.h"

int main(int argc, char** argv) {
    if (argc != 3) {
        return 2;
    }
    constexpr long RESET_CLOCKS = 16;
    VerilatedContext context;
    context.threads(1);
    std::vector<std::unique_ptr<Vcasca_node>> nodes;
    for (int address = 0; address < std::atoi(argv[1]); address++) {
        nodes.push_back(std::make_unique<Vcasca_node>(&context, ""));
        nodes.back()->node_id = address;
    }

    const std::clock_t start = std::clock();
    uint8_t bus = 1;
    for (long clock = 0, clocks = std::atol(argv[2]); clock < clocks; clock++) {
        uint8_t driven = 1;
        for (const auto& node : nodes) {
            node->rst = clock < RESET_CLOCKS;
            node->can_rx = bus;
            node->clk = 0;
            node->eval();
            node->clk = 1;
            node->eval();
            driven &= node->can_tx;
        }
        bus = driven;
    }
    const double took = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;

    for (const auto& node : nodes) {
        if (!node->synced) {
            std::fputs("plain_loop: the cluster did not start\n", stderr);
            return 1;
        }
    }
    std::printf("%f\n", took);
}
