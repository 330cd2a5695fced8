//! Picking single parts from a record, by path or by role.

use asterix_codegen::model::Role;

use crate::element::{Element, Route, Shape};
use crate::{Part, Plan, Record};

/// The way to an item or field in the records of one [`Plan`], from [`Plan::path`].
#[derive(Debug, Clone)]
pub struct Path<'p> {
    plan: &'p Plan,
    target: &'p Element,
    /// As far as the way is the same in every record.
    route: Route,
    /// The ids from there on, inside a list, a choice or a layout of RE or SP.
    rest: Vec<String>,
}

impl<'p> Path<'p> {
    /// What it leads to. Where several cases of a choice have that id, this is the first.
    pub fn element(&self) -> &'p Element {
        self.target
    }
}

impl Plan {
    /// The path that `text` spells as `I040.RHO`, `040/RHO` or `I048/040/RHO`, if it exists.
    ///
    /// It passes through lists, choices and chosen layouts of RE and SP without naming them.
    pub fn path(&self, text: &str) -> Option<Path<'_>> {
        let ids: Vec<_> = text.split(['.', '/']).collect();
        // `I020/020` is an item, and `I020/SSR` a field of that item.
        let has_category = ids[0] == format!("I{:03}", self.category());
        let short = has_category.then(|| self.path_along(&ids[1..])).flatten();
        short.or_else(|| self.path_along(&ids))
    }

    fn path_along(&self, ids: &[&str]) -> Option<Path<'_>> {
        let (mut route, mut rest) = (Vec::new(), ids);
        let mut children = &self.items[..];
        loop {
            let (id, after) = rest.split_first()?;
            route.push(children.iter().position(|child| is_named(child, id))?);
            let element = &children[*route.last()?];
            (children, rest) = (&element.children, after);
            if rest.is_empty() || !has_named_children(element) {
                let rest: Vec<_> = rest.iter().map(|&id| id.to_owned()).collect();
                return Some(Path {
                    plan: self,
                    target: descendant(element, &rest)?,
                    route,
                    rest,
                });
            }
        }
    }
}

fn is_named(element: &Element, id: &str) -> bool {
    element.key == id || element.id() == id
}

fn has_named_children(element: &Element) -> bool {
    matches!(
        element.shape,
        Shape::Group | Shape::Extended(_) | Shape::Compound(_) | Shape::RandomField
    )
}

fn descendant<'a>(element: &'a Element, ids: &[String]) -> Option<&'a Element> {
    let Some((id, rest)) = ids.split_first() else {
        return Some(element);
    };
    let mut children = element.children.iter();
    match has_named_children(element) {
        true => descendant(children.find(|child| is_named(child, id))?, rest),
        false => children.find_map(|child| descendant(child, ids)),
    }
}

fn visit_descendants<'a>(part: &Part<'a>, ids: &[String], visit: &mut impl FnMut(Part<'a>)) {
    let part = part.resolved();
    let Some((id, rest)) = ids.split_first() else {
        return visit(part);
    };
    part.for_each_child(|child| match has_named_children(part.element) {
        true if is_named(child.element, id) => visit_descendants(child, rest, visit),
        true => {}
        false => visit_descendants(child, ids, visit),
    });
}

impl<'a> Record<'a> {
    /// The [`resolved`](Part::resolved) part at `path`; inside a list, that of the first entry.
    ///
    /// The path of another plan finds nothing.
    pub fn find(&self, path: &Path<'_>) -> Option<Part<'a>> {
        let mut first = None;
        self.find_all(path, |part| first = first.or(Some(part)));
        first
    }

    /// Like [`find`](Self::find), and calls `visit` for each entry of a list on the way.
    pub fn find_all(&self, path: &Path<'_>, mut visit: impl FnMut(Part<'a>)) {
        if std::ptr::eq(self.plan, path.plan)
            && let Some(part) = self.follow(&path.route)
        {
            visit_descendants(&part, &path.rest, &mut visit);
        }
    }

    /// The first field that is present among those that the spec marks with `role`, even if a
    /// flag voids it for the [`target`](Self::target).
    #[inline]
    pub fn marked(&self, role: Role) -> Option<Part<'a>> {
        self.routes_of(role).find_map(|route| self.follow(route))
    }

    /// The first pair of which both fields are present, such as a latitude and its longitude.
    pub fn marked_pair(&self, first: Role, second: Role) -> Option<(Part<'a>, Part<'a>)> {
        let mut pairs = self.routes_of(first).zip(self.routes_of(second));
        pairs.find_map(|(first, second)| Some((self.follow(first)?, self.follow(second)?)))
    }

    fn routes_of(&self, role: Role) -> impl Iterator<Item = &'a Route> {
        let marks = self.plan.marks.iter();
        marks.filter_map(move |(of, route)| (*of == role).then_some(route))
    }
}
