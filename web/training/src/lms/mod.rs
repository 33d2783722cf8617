//! A test as a SCORM 1.2 package for a learning management system: making one, and running inside one.

mod api;
mod download;
mod notice;
mod package;
mod player;
mod session;

pub use download::DownloadForLms;
