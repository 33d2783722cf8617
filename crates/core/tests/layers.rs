//! Imports go one way. `src/lib.rs` lists the modules in groups, from the bottom up.

use std::fs;
use std::path::{Path, PathBuf};

fn source(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(name)
}

/// The text of a module: one file, or all of a folder's.
fn text_of(module: &str) -> String {
    match fs::read_dir(source(module)) {
        Ok(files) => files.map(|file| fs::read_to_string(file.unwrap().path()).unwrap()).collect(),
        Err(_) => fs::read_to_string(source(&format!("{module}.rs"))).unwrap(),
    }
}

fn modules_in(group: &str) -> Vec<&str> {
    group.lines().filter_map(|line| line.trim_start_matches("pub ").strip_prefix("mod ")?.strip_suffix(';')).collect()
}

#[test]
fn a_module_imports_only_from_the_groups_before_it() {
    let lib = fs::read_to_string(source("lib.rs")).unwrap();
    let mut earlier = Vec::new();
    for group in lib.split("\n\n").map(modules_in) {
        for &module in &group {
            // An exported macro's `$crate` is for its callers, and `crate::$module` is a rule in the table of kinds.
            for path in text_of(module).replace("$crate", "").replace("crate::$", "").split("crate::").skip(1) {
                let imported = path.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap();
                assert!(imported == module || earlier.contains(&imported), "{module} imports crate::{imported}");
            }
        }
        earlier.extend(group);
    }
    assert_eq!(earlier.len() + 1, fs::read_dir(source("")).unwrap().count());
}
