"""Prints each distinct signal value that canmatrix finds in bus.log with cluster.dbc."""
import canmatrix
import canmatrix.formats

database = canmatrix.formats.loadp_flat("cluster.dbc")
found = set()
with open("bus.log", encoding="ascii") as log:
    for line in log:
        identifier, data = line.split()[2].split("#")
        frame = database.frame_by_id(canmatrix.ArbitrationId(int(identifier, 16), extended=len(identifier) > 3))
        assert frame is not None, line
        if data:
            for name, signal in frame.decode(bytes.fromhex(data)).items():
                found.add(f"value {name} {signal.phys_value.normalize():f}")
assert not any(frame.name == "Fake" for frame in database.frames)
print("\n".join(sorted(found)))
