package casca.gen.host;

import casca.cluster.Plan;
import casca.cluster.PlannedMessage;
import casca.firmware.Layout;
import casca.gen.time.Uptime;
import casca.hdl.Memory;
import casca.hdl.Module;
import casca.hdl.Signal;
import casca.hdl.State;

/**
 * DPM-down and DPM-up in one memory: a mailbox for each message, written by the host if the message is the node's own
 * and by the core if not.
 *
 * <p>A mailbox has four banks. Writer and reader each have one to themselves, and change it with a swap, so a value is
 * never torn and neither waits for the other. A state goes round three banks, and the newest value waits in the one that
 * nobody holds. A queue goes round all four, in order.
 *
 * <p>An access takes five clocks, and host and core take turns. Each holds its address and data until it is answered.
 * After reset, the first access waits a clock for each granule.
 */
public final class Mailboxes extends Module {
    private static final int WORD_BITS = 2;
    private static final int BANK_BITS = 2;
    private static final int STATUS_BITS = 5;
    private static final int CONTROL_BITS = 8;
    /** The reader holds bank 0 and the writer bank 1. */
    private static final int EMPTY = 0b0100;

    private enum Step {
        CLEAR,
        IDLE,
        LOOK_UP,
        FETCH,
        DECIDE,
        ACCESS
    }

    public final Signal nodeId = input(5);
    public final NodeStatus status = sink(NodeStatus::new);
    public final Uptime.Count uptime = sink(Uptime.Count::new);
    public final MailboxRequest host;
    public final WordBus core;
    /** High from one of the core's strobes to the clock before its answer. */
    public final Signal coreWaits = outputRegister(1);

    private final Signal notifies = register(1);
    private final Births births;
    private final Directory directory;
    private final Memory controls;
    private final Memory ram;
    private final State<Step> step = state(Step.CLEAR);
    private final Signal forHost = register(1);
    private final Signal forAging = register(1);
    private final Signal wantsBirth = register(1);
    private final Signal abandoned = register(1);
    private final Signal coreWrites = register(1);
    private final Signal writes = register(1);
    private final Signal address;
    private final Signal granule;
    private final Signal writeData = wire(32);
    private final Signal isHealth = wire(1);
    private final Signal isControl = wire(1);
    private final Signal isWriter = register(1);
    private final Signal bank = register(BANK_BITS);
    private final Signal storesWord = register(1);
    private final Signal wordForHost = register(1);
    private final Signal wordForCore = register(1);
    private final Signal statusForHost = register(STATUS_BITS);
    private final Signal statusForCore = register(STATUS_BITS);

    private final Signal control;
    private final Signal readerBank;
    private final Signal writerBank;
    private final Signal waiting;
    private final Signal ever;
    private final Signal notifying;
    private final Signal disputed;
    private final Signal full;

    public Mailboxes(Plan plan, HostMap map) {
        int granuleBits = bitsFor(map.granules() - 1);
        boolean hasReplicas = hasReplicas(plan);
        host = sink(() -> new MailboxRequest(map));
        core = sink(() -> new WordBus(map.wordBits()));
        births = child(() -> new Births(map));
        address = register(granuleBits + WORD_BITS);
        granule = address.bits(address.width() - 1, WORD_BITS);
        directory = child(() -> new Directory(plan, map));
        directory.nodeId.set(nodeId);
        directory.granule.set(granule);
        controls = memory(CONTROL_BITS + Births.MARK_BITS, 1 << granuleBits);
        ram = memory(32, map.granules() << (BANK_BITS + WORD_BITS));

        Signal first = step.is(Step.CLEAR).select(granule, directory.first);
        control = controls.read(directory.first, step.is(Step.FETCH));
        readerBank = control.bits(1, 0);
        writerBank = control.bits(3, 2);
        waiting = control.bit(4);
        ever = control.bit(5);
        notifying = control.bit(6);
        disputed = hasReplicas ? control.bit(7) : constant(1, 0);
        full = directory.queued.and(readerBank.eq(writerBank));
        unused(control);

        writeData.set(forHost.select(host.writeData, core.writeData));
        isHealth.set(granule.lt(HostMap.HEALTH_GRANULES));
        isControl.set(allOf(address.low(WORD_BITS).isZero(), directory.first.eq(granule), isHealth.not()));
        isWriter.set(forHost.eq(directory.ours));
        step.on(this::perform);
        when(core.read.or(core.write), () -> {
            coreWaits.set(1);
            coreWrites.set(core.write);
        });

        when(status.halted, () -> coreWaits.set(0));
        Signal wanted = named("wanted", forHost.select(host.valid, coreWaits.andNot(status.halted)));
        when(wanted.not().andNot(step.is(Step.IDLE)), () -> abandoned.set(1));
        Signal live = named("live", allOf(step.is(Step.ACCESS), wanted, abandoned.not(), forAging.not()));
        Signal commands = named("commands", allOf(live, writes, isControl));
        Signal changed = named("changed", afterCommand(commands, hasReplicas));
        Signal ages = named("ages", allOf(step.is(Step.ACCESS), forAging, isControl));
        markBirths(commands);
        controls.write(
                first,
                step.is(Step.CLEAR).select(EMPTY, concat(births.newMarks, changed)),
                anyOf(commands, ages, step.is(Step.CLEAR)));
        Signal place = named("place", concat(granule, bank, address.low(WORD_BITS)));
        ram.write(place, writeData, live.and(storesWord));
        answer(live, ram.read(place, step.is(Step.ACCESS)));
        if (formal()) {
            proveThatNoReadIsTorn(plan, map, live, commands, changed);
        }
    }

    private static boolean hasReplicas(Plan plan) {
        return plan.messages().stream().anyMatch(message -> message.senders().size() > 1);
    }

    private void perform(Step current) {
        switch (current) {
            case CLEAR -> {
                address.set(address.add(1 << WORD_BITS));
                when(granule.all(), () -> step.go(Step.IDLE));
            }
            case IDLE -> {
                Signal hostsTurn = host.valid.and(coreWaits.and(forHost).not());
                abandoned.set(0);
                Signal nobodyWaits = host.valid.or(coreWaits).not();
                when(anyOf(host.valid, coreWaits, births.due), () -> {
                    forHost.set(hostsTurn);
                    forAging.set(nobodyWaits);
                    wantsBirth.set(hostsTurn.and(host.wantsBirth));
                    writes.set(hostsTurn.select(host.writes, coreWrites.and(coreWaits)));
                    address.set(hostsTurn.select(
                            host.address,
                            coreWaits.select(core.address, concat(births.granule, constant(WORD_BITS, 0)))));
                    step.go(Step.LOOK_UP);
                });
            }
            case LOOK_UP -> step.go(Step.FETCH);
            case FETCH -> step.go(Step.DECIDE);
            case DECIDE -> {
                bank.set(isWriter.select(writerBank, readerBank).gate(isHealth.not()));
                // The core's command carries the value's time of birth, which is kept under the status.
                storesWord.set(allOf(writes, isWriter, isControl.and(forHost).not(), full.not()));
                step.go(Step.ACCESS);
            }
            case ACCESS -> {
                when(forHost.or(forAging).not(), () -> coreWaits.set(0));
                step.go(Step.IDLE);
            }
        }
    }

    private void markBirths(Signal commands) {
        connect(uptime, births.uptime);
        births.marks.set(control.bits(control.width() - 1, CONTROL_BITS));
        births.readerBank.set(readerBank);
        births.writerBank.set(writerBank);
        births.born.set(allOf(commands, commits(), forHost.not()));
        births.visiting.set(forAging);
        births.visited.set(step.is(Step.ACCESS).and(forAging));
    }

    private Signal commits() {
        return allOf(command("MAILBOX_SWAP"), isWriter, full.not());
    }

    private Signal afterCommand(Signal commands, boolean hasReplicas) {
        Signal commits = named("commits", commits());
        Signal takes = named("takes", allOf(command("MAILBOX_SWAP"), isWriter.not(), waiting));
        Signal disputes = hasReplicas ? allOf(command("MAILBOX_DISPUTE"), isWriter, forHost.not()) : constant(1, 0);
        notifies.set(allOf(commands, forHost.not(), notifying, commits.or(disputes)));

        // Banks 0, 1 and 2 add up to 3 bit by bit, which gives the one that nobody holds.
        Signal spareBank = readerBank.xor(writerBank).not();
        Signal queued = directory.queued;
        Signal moreWaiting = queued.and(readerBank.add(2).ne(writerBank));
        Signal turnsOn = command("MAILBOX_NOTIFY_ON").and(forHost);
        Signal turnsOff = command("MAILBOX_NOTIFY_OFF").and(forHost);
        return concat(
                disputed.or(disputes).andNot(commits),
                notifying.or(turnsOn).andNot(turnsOff),
                ever.or(commits),
                commits.or(takes.select(moreWaiting, waiting)),
                commits.select(queued.select(writerBank.add(1), spareBank), writerBank),
                takes.select(queued.select(readerBank.add(1), spareBank), readerBank));
    }

    private Signal command(String name) {
        return writeData.bit(Layout.bit(name)).andNot(forAging);
    }

    private void answer(Signal live, Signal word) {
        Signal flags = named("flags", wire(STATUS_BITS));
        flags.set(anyOf(
                flag("MAILBOX_WAITING", waiting),
                flag("MAILBOX_EVER", ever),
                flag("MAILBOX_OURS", directory.ours),
                flag("MAILBOX_FULL", full),
                flag("MAILBOX_DISPUTED", disputed)));
        Signal coreServed = live.andNot(forHost);
        host.notifies.set(notifies);
        host.served.set(live.and(forHost));
        wordForHost.set(allOf(
                host.served,
                writes.not(),
                wantsBirth.select(isControl.and(births.known), isControl.not()),
                isHealth.implies(status.booted)));
        wordForCore.set(coreServed.andNot(isControl));
        statusForHost.set(flags.gate(allOf(host.served, isControl, wantsBirth.not())));
        statusForCore.set(flags.gate(coreServed.and(isControl)));
        host.readData.set(word.gate(wordForHost).or(statusForHost.zeroExtend(32)));
        core.readData.set(word.gate(wordForCore).or(statusForCore.zeroExtend(32)));
    }

    private static Signal flag(String name, Signal value) {
        return value.zeroExtend(STATUS_BITS).shiftLeft(Layout.bit(name));
    }

    /**
     * For any one mailbox, whatever host and core do: a read comes from the reader's bank; nothing writes that bank; and
     * it changes only by the reader's own swap, to a bank with no uncommitted word.
     */
    private void proveThatNoReadIsTorn(Plan plan, HostMap map, Signal live, Signal commands, Signal changed) {
        Signal watched = anyConstant(granule.width());
        assume(nodeId.eq(anyConstant(nodeId.width())));
        assume(anyOf(plan.messages().stream()
                .map(message -> watched.eq(map.firstGranule(message)))
                .toList()));
        Signal isQueue = anyOf(plan.messages().stream()
                .filter(PlannedMessage::queued)
                .map(message -> watched.eq(map.firstGranule(message)))
                .toList());
        Signal here = directory.first.eq(watched);

        Signal copy = named("copy", register(CONTROL_BITS, EMPTY));
        Signal reader = copy.bits(1, 0);
        Signal writer = copy.bits(3, 2);
        when(commands.and(here), () -> copy.set(changed));
        Signal cleared = step.is(Step.CLEAR).andNot(granule.gt(watched)).not();
        Signal stored = controls.read(watched).low(CONTROL_BITS);
        Signal settled = cleared.andNot(step.is(Step.CLEAR, Step.ACCESS)).andNot(reset());
        prove(past(settled).implies(stored.eq(copy)));
        prove(step.is(Step.CLEAR).implies(copy.eq(EMPTY)));
        if (!hasReplicas(plan)) {
            prove(copy.msb().not());
        }
        prove(isQueue.select(
                copy.bit(4).eq(reader.add(1).ne(writer)), allOf(reader.ne(writer), reader.ne(3), writer.ne(3))));

        Signal stores = allOf(live, storesWord, here);
        Signal uncommitted = named("uncommitted", register(1));
        when(stores, () -> uncommitted.set(1));
        when(allOf(commands, here, changed.bits(3, 2).ne(writer)), () -> uncommitted.set(0));
        Signal takes = allOf(commands, here, changed.bits(1, 0).ne(reader));
        prove(stores.implies(bank.eq(writer).and(bank.ne(reader))));
        prove(allOf(live, here, isWriter.not()).implies(bank.eq(reader)));
        prove(uncommitted.implies(writer.ne(reader)));
        prove(takes.implies(
                isWriter.not().and(uncommitted.implies(changed.bits(1, 0).ne(writer)))));
        cover(takes.and(forHost).and(uncommitted));
    }
}
