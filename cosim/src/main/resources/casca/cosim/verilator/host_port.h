// A Wishbone B4 classic master that works through a queue of word accesses.
#pragma once

#include <deque>

#include "events.h"

namespace casca {

struct Access {
    bool write;
    uint16_t address;
    uint32_t data;
};

class HostPort {
public:
    enum class Outcome { PENDING, DONE, UNANSWERED };

    void add(const Access& access) { queue.push_back(access); }

    bool busy() const { return !queue.empty() || phase != Phase::IDLE; }

    // Sets the bus for the coming clock edge.
    void beforeClock(NodeInputs& inputs) {
        if (phase == Phase::IDLE) {
            const Access& access = queue.front();
            inputs.hostWrite = access.write;
            inputs.hostAddress = access.address;
            inputs.hostData = access.data;
            queue.pop_front();
            phase = Phase::WAITING;
            waited = 0;
        }
        inputs.hostSelect = phase != Phase::RELEASED;
    }

    // A master samples wb_ack at the edge after the one that raised it, so it holds the bus for that edge too.
    Outcome afterClock(bool acknowledged) {
        if (phase != Phase::WAITING) {
            phase = phase == Phase::ACKNOWLEDGED ? Phase::RELEASED : Phase::IDLE;
            return Outcome::PENDING;
        }
        if (!acknowledged && ++waited < PATIENCE_CLOCKS) {
            return Outcome::PENDING;
        }
        phase = Phase::ACKNOWLEDGED;
        return acknowledged ? Outcome::DONE : Outcome::UNANSWERED;
    }

    bool hasQueued() const { return !queue.empty(); }

private:
    static constexpr int PATIENCE_CLOCKS = 10000;
    enum class Phase { IDLE, WAITING, ACKNOWLEDGED, RELEASED };

    std::deque<Access> queue;
    Phase phase = Phase::IDLE;
    int waited = 0;
};

}  // namespace casca
