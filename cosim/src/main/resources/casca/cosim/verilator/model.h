// What the runtime knows of a compiled Verilog design. Each design is a library that exports casca_design().
#pragma once

#include <cstddef>
#include <cstdint>
#include <tuple>

class VerilatedContext;

namespace casca {

using Femtoseconds = int64_t;

// The outputs of a node in one word. Pins.java has the same layout.
enum Pin : uint32_t {
    CAN_TX = 3,
    SYNCED = 1 << 2,
    SLOT_PULSE = 1 << 3,
    ROUND_PULSE = 1 << 4,
    IRQ = 1 << 5,
    UART_TX = 1 << 6,
    WB_ACK = 1 << 7,
};

struct NodeInputs {
    bool reset = true;
    uint8_t address = 0;
    uint8_t canRx = 3;
    bool hostSelect = false;
    bool hostWrite = false;
    uint16_t hostAddress = 0;
    uint32_t hostData = 0;

    auto fields() const { return std::tie(reset, address, canRx, hostSelect, hostWrite, hostAddress, hostData); }
    bool operator==(const NodeInputs& other) const { return fields() == other.fields(); }
};

class Model {
public:
    virtual ~Model() = default;
    // The block of memory that holds every signal, at the offsets that Design lists.
    virtual uint8_t* state() = 0;
    // Follows changed inputs. The first call also runs the initial blocks.
    virtual void eval() = 0;
    // Recomputes all combinational logic, after a register was written from outside.
    virtual void settle() = 0;
};

// A design with the ports of casca_node.
class NodeModel : public Model {
public:
    virtual void drive(const NodeInputs& inputs) = 0;
    virtual uint32_t hostReadData() = 0;
    // One clock the way any Verilator test bench does it: a low and a high evaluation. Returns the pins.
    virtual uint32_t plainClock() = 0;
    // Clocks at `edge`, then every `period` before `end`, and stops after the first clock that changes `pins`.
    // Leaves `edge` at the next clock and returns the pins.
    virtual uint32_t clockUntilChange(Femtoseconds& edge, Femtoseconds period, Femtoseconds end, uint32_t pins) = 0;
};

struct Design {
    Model* (*create)(VerilatedContext* context);
    size_t stateBytes;
    size_t signalCount;
    const size_t* signalOffsets;
};

}  // namespace casca
