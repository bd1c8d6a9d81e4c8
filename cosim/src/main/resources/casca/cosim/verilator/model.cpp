// Wraps one Verilated design as a casca::Model. design.h is written for each design by ModelGlue.java.
#include "prelude.h"  // verilated.h, precompiled; it must come first

#include "design.h"
#include "model.h"

namespace {

template <typename Interface>
class Wrapped : public Interface {
public:
    explicit Wrapped(VerilatedContext* context) : top(context, ""), root(*top.rootp) {}

    uint8_t* state() override { return reinterpret_cast<uint8_t*>(&root); }
    void eval() override { top.eval(); }
    void settle() override { Vmodel___024root___eval_settle(&root); }

protected:
    Vmodel top;
    Vmodel___024root& root;
};

#ifdef CASCA_NODE
class Instance final : public Wrapped<casca::NodeModel> {
public:
    using Wrapped::Wrapped;

    void drive(const casca::NodeInputs& inputs) override {
        root.rst = inputs.reset;
        root.node_id = inputs.address;
        root.can_rx = inputs.canRx & CHANNEL_MASK;
        root.wb_cyc = inputs.hostSelect;
        root.wb_stb = inputs.hostSelect;
        root.wb_we = inputs.hostWrite;
        root.wb_adr = inputs.hostAddress;
        root.wb_dat_w = inputs.hostData;
        disturbed |= !(inputs == driven);
        driven = inputs;
    }

    void settle() override {
        Wrapped::settle();
        disturbed = true;
    }

    uint32_t hostReadData() override { return root.wb_dat_r; }

    uint32_t plainClock() override {
        root.clk = 0;
        top.eval();
        root.clk = 1;
        top.eval();
        return outputs();
    }

    uint32_t clockUntilChange(casca::Femtoseconds& edge, casca::Femtoseconds period, casca::Femtoseconds end,
                              uint32_t pins) override {
        casca::Femtoseconds next = edge;
        uint32_t now;
        do {
            now = clock();
            next += period;
        } while (now == pins && next < end);
        edge = next;
        return now;
    }

private:
#ifdef CASCA_SPARSE_EDGE
    uint32_t clock() {
        if (disturbed) {
            disturbed = false;
            Vmodel___024root___eval(&root);  // clk stays low, so this only follows the inputs
            sparse.wakeAll();
        }
        sparse.clock(&root);
        return outputs();
    }

    SparseEdge sparse;
#else
    uint32_t clock() { return plainClock(); }
#endif

    uint32_t outputs() const {
        return root.can_tx | (casca::CAN_TX & ~CHANNEL_MASK) | root.synced * casca::SYNCED |
               root.slot_pulse * casca::SLOT_PULSE | root.round_pulse * casca::ROUND_PULSE | root.irq * casca::IRQ |
               root.uart_tx * casca::UART_TX | root.wb_ack * casca::WB_ACK;
    }

    casca::NodeInputs driven;
    bool disturbed = true;
};
#else
using Instance = Wrapped<casca::Model>;
#endif

casca::Model* create(VerilatedContext* context) { return new Instance(context); }

}  // namespace

extern "C" __attribute__((visibility("default"))) const casca::Design* casca_design() {
    static const casca::Design design{create, sizeof(Vmodel___024root), sizeof SIGNAL_OFFSETS / sizeof(size_t),
                                      SIGNAL_OFFSETS};
    return &design;
}
