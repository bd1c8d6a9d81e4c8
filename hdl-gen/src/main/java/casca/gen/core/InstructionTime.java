package casca.gen.core;

/**
 * The clocks that each kind of instruction takes when every access is ready at once. Each clock that {@code ready} is
 * late adds one.
 */
public enum InstructionTime {
    /** LUI, AUIPC, FENCE, and arithmetic or logic with an immediate. */
    IMMEDIATE(2),
    /** Arithmetic or logic on two registers. */
    REGISTER(3),
    SET_LESS_IMMEDIATE(3),
    SET_LESS(4),
    /** Plus one for each place, and at least one. */
    SHIFT_IMMEDIATE(3),
    /** Plus one for each place, and at least one. */
    SHIFT(4),
    BRANCH_NOT_TAKEN(3),
    BRANCH_TAKEN(5),
    /** JAL and JALR. */
    JUMP(3),
    LOAD(5),
    STORE(5),
    /** CSRSI and CSRCI on mstatus. */
    INTERRUPT_SWITCH(3),
    MRET(4),
    /** When {@code irq} is high already. */
    WFI(4),
    /** From the end of the interrupted instruction to the start of the handler's first. */
    INTERRUPT_ENTRY(3),
    /** From the first clock with {@code irq} high to the start of the handler's first instruction, when asleep. */
    WAKE_UP(6);

    private final int clocks;

    InstructionTime(int clocks) {
        this.clocks = clocks;
    }

    /** The clocks, without a shift's places. */
    public int clocks() {
        return clocks;
    }

    /** The most clocks that an instruction can take: a branch is taken, and a shift by a register goes 31 places. */
    public static int worstCase(int instruction) {
        InstructionTime kind = of(instruction, true);
        return kind.clocks
                + switch (kind) {
                    case SHIFT_IMMEDIATE -> Math.max(1, instruction >>> 20 & 31);
                    case SHIFT -> 31;
                    default -> 0;
                };
    }

    /** The kind of a legal instruction. */
    public static InstructionTime of(int instruction, boolean branchTaken) {
        int funct3 = instruction >>> 12 & 7;
        boolean shift = (funct3 & 3) == 1;
        boolean setLess = funct3 >> 1 == 1;
        return switch (instruction & 0x7F) {
            case 0x03 -> LOAD;
            case 0x23 -> STORE;
            case 0x13 -> shift ? SHIFT_IMMEDIATE : setLess ? SET_LESS_IMMEDIATE : IMMEDIATE;
            case 0x33 -> shift ? SHIFT : setLess ? SET_LESS : REGISTER;
            case 0x63 -> branchTaken ? BRANCH_TAKEN : BRANCH_NOT_TAKEN;
            case 0x67, 0x6F -> JUMP;
            case 0x73 -> funct3 != 0 ? INTERRUPT_SWITCH : (instruction >>> 20 & 1) == 1 ? WFI : MRET;
            default -> IMMEDIATE;
        };
    }
}
