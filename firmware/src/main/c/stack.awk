# Reads a disassembly. Fails if the deepest chain of calls needs more stack than `room`, or if any store is of less
# than a word, which the memory's parity does not allow.
/^[0-9a-f]+ <.*>:$/ { name = substr($2, 2, length($2) - 3) }
$3 ~ /^addi?$/ && $4 ~ /^sp,sp,-/ { frame[name] = substr($4, 8) + 0 }
$3 ~ /^(jal|j)$/ && $5 !~ /[+]/ { calls[name] = calls[name] " " substr($5, 2, length($5) - 2) }
$3 ~ /^s[bh]$/ { print "a store of less than a word in " name; failed = 1 }

function depth(caller, level,    callees, count, i, deepest, below) {
    if (level > 20) return room + 1
    count = split(calls[caller], callees)
    for (i = 1; i <= count; i++) {
        below = callees[i] == caller ? 0 : depth(callees[i], level + 1)
        if (below > deepest) deepest = below
    }
    return frame[caller] + deepest
}

END {
    needed = depth("trap") > depth("start") ? depth("trap") : depth("start")
    if (needed == 0 || needed > room) { print "the stack needs " needed " bytes, and has " room; failed = 1 }
    exit failed
}
