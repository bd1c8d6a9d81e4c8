package casca.gen.node;

import casca.firmware.Layout;
import casca.hdl.Memory;
import casca.hdl.Module;
import casca.hdl.Signal;

/**
 * The core's RAM, code and table in one memory. Only the RAM at the bottom and the notes at the top can be written, so
 * whatever the core has done, a restart finds its code whole. A read is answered on the next clock.
 */
final class ProgramMemory extends Module {
    /** In words. */
    final Signal address;

    final Signal read = input(1);
    final Signal write = input(1);
    final Signal writeData = input(32);
    final Signal writeMask = input(4);
    final Signal readData = output(32);

    private final Memory ram;

    ProgramMemory(MemoryImage image) {
        long[] contents = image.words();
        address = input(bitsFor(contents.length - 1));
        ram = memory(32, contents);
        Signal writable = address.lt(Layout.value("MAP_RESET") / Integer.BYTES);
        if (image.firstNoteWord() < contents.length) {
            writable = writable.or(address.ge(image.firstNoteWord()));
        }
        ram.write(address, writeData, write.and(writable), writeMask);
        readData.set(ram.read(address, read));
    }
}
