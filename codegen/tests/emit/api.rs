//! The public names of generated code, one line for each field and code.

use quote::ToTokens;
use syn::{Fields, Item, ItemMod, Visibility};

/// A listing for each edition, view and message, and for the shared types.
pub fn listings(source: &str) -> Vec<(String, String)> {
    let mut listings = Vec::new();
    for top in modules(&syn::parse_file(source).unwrap().items) {
        if top.ident == "common" {
            listings.push((top.ident.to_string(), list(items(top), "")));
        } else {
            listings.extend(modules(items(top)).map(|file| {
                (
                    format!("{}-{}", top.ident, file.ident),
                    list(items(file), ""),
                )
            }));
        }
    }
    listings
}

fn modules(items: &[Item]) -> impl Iterator<Item = &ItemMod> {
    items.iter().filter_map(|item| match item {
        Item::Mod(module) if matches!(module.vis, Visibility::Public(_)) => Some(module),
        _ => None,
    })
}

fn items(module: &ItemMod) -> &[Item] {
    &module.content.as_ref().unwrap().1
}

fn text(tokens: &impl ToTokens) -> String {
    tokens
        .to_token_stream()
        .to_string()
        .replace(' ', "")
        .replace("super::", "")
        .replace("rt::", "")
}

fn list(content: &[Item], prefix: &str) -> String {
    let mut lines = Vec::new();
    let mut same_as = std::collections::BTreeMap::<_, Vec<_>>::new();
    for item in content {
        match item {
            Item::Struct(definition) if matches!(definition.fields, Fields::Named(_)) => {
                let fields = definition.fields.iter();
                lines.extend(fields.map(|field| {
                    format!(
                        "{prefix}{}.{}: {}\n",
                        definition.ident,
                        text(&field.ident),
                        text(&field.ty)
                    )
                }));
            }
            Item::Enum(definition) => {
                let variants = definition.variants.iter();
                lines.extend(variants.map(|variant| {
                    format!(
                        "{prefix}{}::{}{}\n",
                        definition.ident,
                        variant.ident,
                        text(&variant.fields)
                    )
                }));
            }
            Item::Type(alias) => {
                lines.push(format!("{prefix}{} = {}\n", alias.ident, text(&alias.ty)))
            }
            Item::Macro(call)
                if ["quantity_impls", "integer_impls"].contains(&text(&call.mac.path).as_str()) =>
            {
                let arguments = call
                    .mac
                    .tokens
                    .to_string()
                    .replace(" ,", ",")
                    .replace(" (", "(")
                    .replace(" / ", "/");
                lines.push(format!(
                    "{prefix}{}\n",
                    arguments.split(", from_").next().unwrap()
                ));
            }
            Item::Use(import) if matches!(import.vis, Visibility::Public(_)) => {
                let path = text(&import.tree);
                let (edition, name) = (
                    path.split("::").next().unwrap(),
                    path.rsplit("::").next().unwrap(),
                );
                if name == "*" {
                    lines.push(format!("the same as {edition}\n"));
                } else if name.starts_with(char::is_uppercase) {
                    same_as
                        .entry(edition.to_owned())
                        .or_default()
                        .push(format!("{prefix}{name}"));
                }
            }
            Item::Mod(module) => {
                lines.push(list(items(module), &format!("{prefix}{}::", module.ident)))
            }
            _ => {}
        }
    }
    lines.extend(
        same_as
            .iter()
            .map(|(edition, names)| format!("as in {edition}: {}\n", names.join(" "))),
    );
    lines.concat()
}
