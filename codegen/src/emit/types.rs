//! Which Rust type a node has, where it is defined, and which types editions share.

use std::collections::HashMap;

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::docs::Docs;
use super::group::Spare;
use super::position::Positions;
use super::tokens::{self, field_ident, ident, number};
use super::{EmitOptions, check, field};
use crate::model::{Child, Content, Counter, Layout, Node, TypeScope};
use crate::naming;

/// Where a type is being written.
#[derive(Clone)]
pub(super) struct Site {
    /// The module of the spec file.
    file: Vec<String>,
    /// The module that the type is in, below `file`.
    module: Vec<String>,
    /// The module of its children's types, below `file`.
    children: Vec<String>,
    /// The path by which the standard knows it, such as `I020/041`. Empty for a shared type.
    pub label: String,
    /// Whether the type starts an octet on the wire, as an item does.
    pub is_aligned: bool,
}

impl Site {
    pub fn file(modules: &[&str], label: &str) -> Self {
        let file = modules.iter().map(|&name| name.to_owned()).collect();
        Self {
            file,
            module: Vec::new(),
            children: Vec::new(),
            label: label.to_owned(),
            is_aligned: true,
        }
    }

    /// For a message, whose standard counts its bits from the left.
    pub fn unaligned(self) -> Self {
        Self {
            is_aligned: false,
            ..self
        }
    }

    pub fn label_of(&self, child: &Node) -> String {
        match self.label.as_str() {
            "" => child.id.clone(),
            label => format!("{label}/{}", child.id),
        }
    }

    /// The site of a child's own type.
    fn of_child(&self, child: &Node, label: String, is_aligned: bool) -> Self {
        let children = [&self.children[..], &[naming::module(&child.name)]].concat();
        Self {
            file: self.file.clone(),
            module: self.children.clone(),
            children,
            label,
            is_aligned,
        }
    }

    /// The Rust type of a child. `alone` is as in [`naming::defined_type`].
    pub fn type_of(&self, node: &Node, alone: bool) -> TokenStream {
        if let Some(shared) = &node.shared {
            let module = match shared.scope {
                TypeScope::Local => self.file.clone(),
                TypeScope::Common => vec!["common".to_owned()],
                TypeScope::Bundled => vec!["bundled".to_owned()],
            };
            return self.path_to(&module, &naming::type_name(&shared.name));
        }
        match &node.layout {
            Layout::Explicit(_) => quote!(rt::Octets),
            Layout::Repetitive(list) => {
                let entry = self.type_of(&list.entry, true);
                match list.counter {
                    Counter::Count(1) | Counter::Fx => quote!(rt::List<#entry>),
                    Counter::Count(octets) => {
                        let octets = number(octets);
                        quote!(rt::List<#entry, #octets>)
                    }
                }
            }
            Layout::Field(field) if naming::defined_type(node, alone).is_none() => {
                field::plain_type(field)
            }
            _ => self.path_to(
                &[&self.file[..], &self.children].concat(),
                &naming::type_name(&node.name),
            ),
        }
    }

    /// The public fields of the struct for a group, an extended item or a compound.
    pub fn struct_fields(&self, layout: &Layout) -> TokenStream {
        let (positions, alone) = (
            Positions::of(layout, self.is_aligned),
            matches!(layout, Layout::Compound(_)),
        );
        let children = layout.children().into_iter().zip(&positions.children);
        let mut fields: TokenStream = children
            .map(|(child, place)| self.struct_field(child, alone, place))
            .collect();
        fields.extend(Spare::of(layout).map(|spare| spare.struct_field(&positions.spares)));
        fields
    }

    /// The public field of a struct for a child. `place` says where it is on the wire.
    pub fn struct_field(&self, child: Child<'_>, alone: bool, place: &str) -> TokenStream {
        let docs = Docs::child(child.node, &self.label_of(child.node), place);
        let (name, rust_type) = (field_ident(child.node), self.type_of(child.node, alone));
        match child.optional {
            true => quote!(#docs pub #name: Option<#rust_type>,),
            false => quote!(#docs pub #name: #rust_type,),
        }
    }

    /// Relative, because the generated file can be included in any module.
    fn path_to(&self, module: &[String], name: &str) -> TokenStream {
        let here = [&self.file[..], &self.module].concat();
        let shared = here.iter().zip(module).take_while(|(a, b)| a == b).count();
        let up = here[shared..].iter().map(|_| quote!(super::));
        let (down, name) = (module[shared..].iter().map(|name| ident(name)), ident(name));
        quote!(#(#up)* #(#down::)* #name)
    }
}

/// A type that an earlier file of the category has defined.
struct Defined<'m> {
    layout: &'m Layout,
    file: Vec<String>,
    has_module: bool,
}

/// Writes the types of one category, or of one other module.
pub(super) struct Emitter<'m> {
    pub serde: bool,
    /// By the module of their children, which holds their whole path below the file.
    defined: HashMap<Vec<String>, Vec<Defined<'m>>>,
}

impl<'m> Emitter<'m> {
    pub fn new(options: &EmitOptions) -> Self {
        Self {
            serde: options.serde,
            defined: HashMap::new(),
        }
    }

    /// The entries of `types`. One that needs no type of its own is an alias.
    pub fn shared_types(&mut self, types: &'m [Node], file: &Site) -> TokenStream {
        let definitions = types.iter().map(|node| {
            let is_aligned = node.layout.bits().is_none_or(|bits| bits.is_multiple_of(8));
            let site = file.of_child(node, String::new(), is_aligned);
            let is_integer =
                matches!(&node.layout, Layout::Field(field) if field.content == Content::Integer);
            if naming::defined_type(node, true).is_some() || is_integer && node.shared.is_none() {
                return self.define_once(node, &site);
            }
            let (docs, name, aliased) = (
                Docs::of_type(node, ""),
                type_ident(node),
                site.type_of(node, true),
            );
            quote!(#docs pub type #name = #aliased;)
        });
        definitions.collect()
    }

    /// The types that the children of a layout need.
    pub fn children_types(&mut self, layout: &'m Layout, site: &Site) -> TokenStream {
        match layout {
            Layout::Choice(choice) => {
                let cases = choice
                    .cases
                    .iter()
                    .filter_map(|case| naming::defined_type(&case.node, false));
                cases
                    .map(|node| {
                        self.define_once(node, &site.of_child(node, site.label.clone(), false))
                    })
                    .collect()
            }
            _ => {
                let nodes = layout.children().into_iter().map(|child| child.node);
                self.types_of(nodes, matches!(layout, Layout::Compound(_)), site)
            }
        }
    }

    pub fn types_of(
        &mut self,
        nodes: impl Iterator<Item = &'m Node>,
        alone: bool,
        site: &Site,
    ) -> TokenStream {
        let defined = nodes.filter_map(|node| naming::defined_type(node, alone));
        defined
            .map(|node| self.define_once(node, &site.of_child(node, site.label_of(node), alone)))
            .collect()
    }

    /// Defines a type and those of its children, or re-exports them from an earlier edition.
    fn define_once(&mut self, node: &'m Node, site: &Site) -> TokenStream {
        let (name, module) = (naming::type_name(&node.name), naming::module(&node.name));
        let mut earlier = self.defined.get(&site.children).into_iter().flatten();
        if let Some(twin) = earlier.find(|defined| *defined.layout == node.layout) {
            let home = [&twin.file[..], &site.module].concat();
            let names = [Some(&name), twin.has_module.then_some(&module)]
                .into_iter()
                .flatten();
            let paths = names.map(|name| site.path_to(&home, name));
            return quote!(#(#[doc(inline)] pub use #paths;)*);
        }
        let mut code = self.definition(node, site, None);
        let children = self.children_types(&node.layout, site);
        let has_module = !children.is_empty();
        if has_module {
            code.extend(tokens::module(&module, &Docs::parts_of(&name), &children));
        }
        let defined = Defined {
            layout: &node.layout,
            file: site.file.clone(),
            has_module,
        };
        self.defined
            .entry(site.children.clone())
            .or_default()
            .push(defined);
        code
    }

    /// A type with all its impls. `origin` is the constant that a view adds to its codec.
    pub fn definition(&self, node: &Node, site: &Site, origin: Option<TokenStream>) -> TokenStream {
        let (name, docs) = (type_ident(node), Docs::of_type(node, &site.label));
        let code = match &node.layout {
            Layout::Field(field) => self.field(&name, field),
            Layout::Group(group) => self.group(&name, node, group, site, origin),
            Layout::Choice(choice) => self.choice(&name, choice, site),
            Layout::Extended(extended) => self.extended(&name, node, extended, site),
            Layout::Compound(compound) => self.compound(&name, node, compound, site, origin),
            Layout::Repetitive(_) | Layout::Explicit(_) => return TokenStream::new(),
        };
        let check = check::check_impl(&name, &node.layout);
        quote!(#docs #code #check)
    }
}

pub(super) fn type_ident(node: &Node) -> Ident {
    ident(&naming::type_name(&node.name))
}
