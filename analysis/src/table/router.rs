//! From the parts of a record to the columns that hold them.

use asterix_reflect::{Element, Kind, Part, Sink};

use super::schema::Column;

#[derive(Debug, Default)]
pub struct Router {
    /// By the index of the element.
    routes: Vec<Route>,
}

#[derive(Debug, Default, Clone, Copy)]
struct Route {
    column: Option<usize>,
    /// Whether it or something inside it has a column.
    is_wanted: bool,
}

impl Router {
    /// `roots` are the items of a record, the entry of a list, or the layout of `register`.
    pub fn new(roots: &[Element], columns: &[Column], register: Option<u8>) -> Self {
        let mut router = Self::default();
        for (place, column) in columns.iter().enumerate() {
            if let Some(element) = column.element().filter(|_| column.register == register) {
                router.route(element).column = Some(place);
            }
        }
        roots.iter().for_each(|root| _ = router.mark(root));
        router
    }

    fn route(&mut self, element: &Element) -> &mut Route {
        let length = self.routes.len().max(element.index() + 1);
        self.routes.resize(length, Route::default());
        &mut self.routes[element.index()]
    }

    fn mark(&mut self, element: &Element) -> bool {
        let wanted = element.children().iter().filter(|it| self.mark(it)).count();
        let route = self.route(element);
        route.is_wanted = wanted > 0 || route.column.is_some();
        route.is_wanted
    }

    #[inline]
    pub fn column(&self, element: &Element) -> Option<usize> {
        self.routes[element.index()].column
    }

    #[inline]
    pub fn wants(&self, element: &Element) -> bool {
        self.routes[element.index()].is_wanted
    }

    /// Calls `put` with each column that `parts` have a value for, and says whether the parts with
    /// columns have extents that the spec does not know.
    #[inline]
    pub fn split<'a>(
        &self,
        parts: impl IntoIterator<Item = Part<'a>>,
        put: impl FnMut(usize, &Part<'a>),
    ) -> bool {
        let mut cells = Cells {
            router: self,
            put,
            has_unknown_extents: false,
        };
        for part in parts {
            if self.wants(part.element()) {
                part.walk(&mut cells);
            }
        }
        cells.has_unknown_extents
    }
}

struct Cells<'r, F> {
    router: &'r Router,
    put: F,
    has_unknown_extents: bool,
}

impl<'a, F: FnMut(usize, &Part<'a>)> Sink<'a> for Cells<'_, F> {
    #[inline]
    fn value(&mut self, part: &Part<'a>) {
        if let Some(column) = self.router.column(part.element()) {
            (self.put)(column, part);
        }
    }

    #[inline]
    fn open(&mut self, part: &Part<'a>) -> bool {
        let is_object = part.element().kind() == Kind::Object;
        if !is_object {
            self.value(part);
        }
        let is_wanted = is_object && self.router.wants(part.element());
        self.has_unknown_extents |= is_wanted && !part.unknown_extents().is_empty();
        is_wanted
    }
}
