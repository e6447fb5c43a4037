//! How much memory this process may use. Linux tells of its limits in files, and other systems only of the machine.

use std::path::{Path, PathBuf};

/// Assumed where the system does not tell its memory.
const FALLBACK_BYTES: f64 = 8.0 * 1024.0 * 1024.0 * 1024.0;
/// The rest is left to the host, and to what estimates leave out.
const USABLE_SHARE: f64 = 0.75;

/// Three quarters of what the machine, the process's control groups and its address-space limit allow.
pub fn default_memory_limit() -> f64 {
    USABLE_SHARE * available(&|path| std::fs::read_to_string(path).ok())
}

/// Gives a file's text, if it can be read.
type Reader<'a> = &'a dyn Fn(&Path) -> Option<String>;

/// The first number after `key`, on the line that starts with it. "max" and "unlimited" give none.
fn number(read: Reader<'_>, path: impl AsRef<Path>, key: &str) -> Option<f64> {
    read(path.as_ref())?
        .lines()
        .find_map(|line| line.strip_prefix(key))?
        .split_whitespace()
        .next()?
        .parse()
        .ok()
}

/// The machine's bytes, from the C library.
#[cfg(unix)]
#[allow(unsafe_code)]
fn physical_memory() -> Option<f64> {
    // SAFETY: this C call takes a constant, and touches no memory of ours.
    let [pages, size] = [libc::_SC_PHYS_PAGES, libc::_SC_PAGESIZE].map(|name| unsafe { libc::sysconf(name) });
    (pages > 0 && size > 0).then_some(pages as f64 * size as f64)
}

/// The machine's bytes, from Windows.
#[cfg(windows)]
#[allow(unsafe_code)]
fn physical_memory() -> Option<f64> {
    use windows_sys::Win32::System::SystemInformation::{GlobalMemoryStatusEx, MEMORYSTATUSEX};
    let mut status = MEMORYSTATUSEX { dwLength: size_of::<MEMORYSTATUSEX>() as u32, ..Default::default() };
    // SAFETY: this C call fills the struct, whose size it has been told.
    let succeeded = unsafe { GlobalMemoryStatusEx(&mut status) } != 0;
    succeeded.then_some(status.ullTotalPhys as f64)
}

#[cfg(not(any(unix, windows)))]
fn physical_memory() -> Option<f64> {
    None
}

fn available(read: Reader<'_>) -> f64 {
    let machine = number(read, "/proc/meminfo", "MemTotal:").map(|kib| 1024.0 * kib);
    let machine = machine.or_else(physical_memory).unwrap_or(FALLBACK_BYTES);
    let mapped = || 1024.0 * number(read, "/proc/self/status", "VmSize:").unwrap_or(0.0);
    let address_space =
        number(read, "/proc/self/limits", "Max address space").map(|bytes| (bytes - mapped()).max(0.0));
    let groups = limit_files(read).into_iter().filter_map(|file| number(read, file, ""));
    groups.chain(address_space).fold(machine, f64::min)
}

/// The files that may limit the process's memory: those of its own control group and of every group
/// above it. Slurm, for one, sets its limit on the job, some levels above the task.
fn limit_files(read: Reader<'_>) -> Vec<PathBuf> {
    let memberships = read(Path::new("/proc/self/cgroup")).unwrap_or_default();
    let mounts = read(Path::new("/proc/self/mountinfo")).unwrap_or_default();
    let mut files = Vec::new();
    for version in [Version::One, Version::Two] {
        let (shown_root, mount) = version.mount(&mounts).unwrap_or(("/", version.usual_mount()));
        let group = Path::new(version.group(&memberships).unwrap_or("/"));
        // A container's mount may show only its own part of the hierarchy.
        let below_mount = group.strip_prefix(shown_root).unwrap_or(Path::new(""));
        files.extend(
            below_mount.ancestors().map(|group| Path::new(mount).join(group).join(version.limit_file())),
        );
    }
    files
}

/// The two kinds of control group.
#[derive(Clone, Copy)]
enum Version {
    One,
    Two,
}

fn lists_memory(controllers: &str) -> bool {
    controllers.split(',').any(|controller| controller == "memory")
}

impl Version {
    fn limit_file(self) -> &'static str {
        match self {
            Self::One => "memory.limit_in_bytes",
            Self::Two => "memory.max",
        }
    }

    fn usual_mount(self) -> &'static str {
        match self {
            Self::One => "/sys/fs/cgroup/memory",
            Self::Two => "/sys/fs/cgroup",
        }
    }

    /// The process's group, from lines of the form `id:controllers:group`.
    fn group(self, memberships: &str) -> Option<&str> {
        memberships.lines().find_map(|line| {
            let (controllers, group) = line.split_once(':')?.1.split_once(':')?;
            let matches = match self {
                Self::One => lists_memory(controllers),
                Self::Two => controllers.is_empty(),
            };
            matches.then_some(group)
        })
    }

    /// The group that is mounted, and where, from lines of the form
    /// `id parent device root mount ... - type source options`.
    fn mount(self, mounts: &str) -> Option<(&str, &str)> {
        mounts.lines().find_map(|line| {
            let (place, kind) = line.split_once(" - ")?;
            let matches = match self {
                Self::One => kind.starts_with("cgroup ") && lists_memory(kind.rsplit(' ').next()?),
                Self::Two => kind.starts_with("cgroup2 "),
            };
            let mut fields = place.split(' ').skip(3);
            Some((fields.next()?, fields.next()?)).filter(|_| matches)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn available_with(files: &[(&str, &str)]) -> f64 {
        available(&|path| {
            let machine = [("/proc/meminfo", "MemTotal:  1000000 kB\n")];
            files.iter().chain(&machine).find(|file| Path::new(file.0) == path).map(|file| file.1.to_string())
        })
    }

    #[test]
    fn a_jobs_limit_is_found_above_its_task() {
        let second = [
            ("/proc/self/cgroup", "0::/slurm/job_7/step_0/task_0\n"),
            ("/sys/fs/cgroup/slurm/job_7/step_0/task_0/memory.max", "max\n"),
            ("/sys/fs/cgroup/slurm/job_7/memory.max", "4000\n"),
            ("/sys/fs/cgroup/slurm/memory.max", "9000\n"),
            ("/sys/fs/cgroup/slurm/job_8/memory.max", "10\n"),
        ];
        assert_eq!(available_with(&second), 4000.0);
        let first = [
            ("/proc/self/cgroup", "5:cpu,cpuacct:/other\n4:memory:/slurm/job_7/step_0\n0::/\n"),
            ("/sys/fs/cgroup/memory/slurm/job_7/step_0/memory.limit_in_bytes", "9223372036854771712\n"),
            ("/sys/fs/cgroup/memory/slurm/job_7/memory.limit_in_bytes", "5000\n"),
        ];
        assert_eq!(available_with(&first), 5000.0);
    }

    #[cfg(target_os = "linux")]
    #[test]
    fn the_machines_memory_is_known_without_its_files() {
        let from_files = number(&|path| std::fs::read_to_string(path).ok(), "/proc/meminfo", "MemTotal:");
        // A container may show less in its files than the machine has.
        assert!(
            Some(available(&|_| None)) == physical_memory()
                && physical_memory() >= from_files.map(|kib| 1024.0 * kib)
        );
    }

    #[test]
    fn a_container_sees_its_own_group_at_the_mount() {
        let files = [
            ("/proc/self/cgroup", "4:memory:/docker/abc/worker\n"),
            (
                "/proc/self/mountinfo",
                "31 25 0:27 /docker/abc /cg/mem ro shared:9 - cgroup cgroup rw,memory\n",
            ),
            ("/cg/mem/worker/memory.limit_in_bytes", "3000\n"),
            ("/cg/mem/memory.limit_in_bytes", "6000\n"),
        ];
        assert_eq!(available_with(&files), 3000.0);
        assert_eq!(available_with(&[("/sys/fs/cgroup/memory.max", "7000\n")]), 7000.0);
        assert_eq!(available_with(&[]), 1.024e9);
    }
}
