//! Passes on the linker flag by which CMake names the shared library. Cargo has no other way to give
//! a flag to that one product, and without the variable a Rust dependent is left alone.

fn main() {
    println!("cargo::rerun-if-env-changed=ORTHOBEND_SHARED_LINK_FLAG");
    if let Some(flag) = std::env::var("ORTHOBEND_SHARED_LINK_FLAG").ok().filter(|f| !f.is_empty()) {
        println!("cargo::rustc-link-arg-cdylib={flag}");
    }
}
