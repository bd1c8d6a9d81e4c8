// Verilator's own runtime, compiled once for all designs. Its ways of ending the process become exceptions.
#define VL_USER_FINISH
#define VL_USER_STOP
#define VL_USER_FATAL

#include <verilated.cpp>
#include <verilated_threads.cpp>

#include <stdexcept>

namespace {

[[noreturn]] void fail(const char* file, int line, const std::string& what) {
    const bool located = file != nullptr && file[0] != '\0';
    throw std::runtime_error(located ? what + " at " + file + ":" + std::to_string(line) : what);
}

}  // namespace

void vl_finish(const char* file, int line, const char*) { fail(file, line, "the design called $finish"); }

void vl_stop(const char* file, int line, const char*) { fail(file, line, "the design called $stop or failed a check"); }

void vl_fatal(const char* file, int line, const char*, const char* message) { fail(file, line, message); }

namespace casca {

VerilatedContext* sharedContext() {
    static VerilatedContext* const context = [] {
        auto* created = new VerilatedContext;
        created->threads(1);  // or Verilator starts an idle thread for each core
        return created;
    }();
    Verilated::threadContextp(context);
    return context;
}

}  // namespace casca
