//! The embedded Tera templates.

use std::sync::LazyLock;

use include_dir::{Dir, include_dir};
use serde::Serialize;
use tera::{Context, Tera};

static TEMPLATES: Dir = include_dir!("$CARGO_MANIFEST_DIR/templates");

static TERA: LazyLock<Tera> = LazyLock::new(|| {
    let mut templates = Vec::new();
    let mut folders = vec![&TEMPLATES];
    while let Some(folder) = folders.pop() {
        folders.extend(folder.dirs());
        templates.extend(folder.files().filter_map(|file| {
            let name = file.path().to_str()?.strip_suffix(".tera")?.replace('\\', "/");
            Some((name, file.contents_utf8()?))
        }));
    }
    let mut tera = Tera::default();
    tera.add_raw_templates(templates).unwrap_or_else(|error| panic!("bad template: {error}"));
    tera
});

/// Renders `templates/NAME.tera`. Nothing is escaped: `context` must hold text that is safe already.
///
/// # Panics
///
/// If the template is missing or does not fit the context's type, which no input can cause.
pub fn render(name: &str, context: &impl Serialize) -> String {
    Context::from_serialize(context)
        .and_then(|context| TERA.render(name, &context))
        .unwrap_or_else(|error| panic!("cannot render {name}: {error}"))
}
