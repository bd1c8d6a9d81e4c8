# shellcheck shell=bash
# Gets the Debian packages that a script needs. Source this file.

# require_packages PROBE:PACKAGE...
# A probe is a command, or a path that the package installs. What is missing is installed with apt-get: at once as root,
# and otherwise through sudo after asking. Where that cannot be done, this says what to install and exits with status 3.
require_packages() {
    local need missing=()
    for need in "$@"; do
        if ! command -v "${need%:*}" >/dev/null && [[ ${need%:*} != /* || ! -e ${need%:*} ]]; then
            missing+=("${need##*:}")
        fi
    done
    ((${#missing[@]})) || return 0

    echo "Missing packages: ${missing[*]}" >&2
    if ! command -v apt-get >/dev/null; then
        echo "Install them, or what your system calls them, and run this again." >&2
        exit 3
    fi
    local as_root=()
    if ((EUID != 0)); then
        if ! user_allows_sudo; then
            echo "Install them with: sudo apt-get install ${missing[*]}" >&2
            exit 3
        fi
        as_root=(sudo)
    fi
    local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
    echo "Installing them with apt-get ..." >&2
    # One unreachable source fails the update, though the others may have all that is needed.
    "${apt[@]}" update </dev/null >&2 || true
    local log
    if ! log=$("${apt[@]}" install -y --no-install-recommends "${missing[@]}" </dev/null 2>&1); then
        printf '%s\napt-get could not install: %s\n' "$log" "${missing[*]}" >&2
        exit 3
    fi
}

user_allows_sudo() {
    local answer
    command -v sudo >/dev/null && [[ -t 0 && -t 2 ]] &&
        read -r -p "Install them with sudo apt-get? [y/N] " answer && [[ $answer == [yY]* ]]
}

require_build_packages() {
    require_packages javac:default-jdk-headless mvn:maven make:make riscv64-unknown-elf-gcc:gcc-riscv64-unknown-elf "$@"
}
