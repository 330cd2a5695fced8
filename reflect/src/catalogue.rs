//! The bundled specs and a user's, resolved and compiled only when they are needed.

use std::fmt;
use std::sync::OnceLock;

use asterix_codegen::model::{Category, Edition, ExplicitKind, Message, View};
use asterix_codegen::{Diagnostics, Model, SpecSet};

use crate::Plan;

/// Finds the [`Plan`] for a category. Threads can share it.
#[derive(Debug)]
pub struct Catalogue {
    user_specs: SpecSet,
    user_model: Model,
    /// Each module with bundled specs, and its model together with the user's specs.
    bundled: Vec<(String, OnceLock<Result<Model, Diagnostics>>)>,
    /// By category number.
    chosen: Vec<Chosen>,
}

#[derive(Debug, Default)]
struct Chosen {
    selection: Selection,
    plan: OnceLock<Result<Option<Box<Plan>>, CatalogueError>>,
}

/// What to apply to the records of a category. The default is its default edition, with RE and
/// SP as plain octets.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Selection {
    /// The edition, such as `1.10`.
    pub edition: Option<String>,
    /// The edition of the layout of RE.
    pub expansion: Option<String>,
    /// The edition of the layout of SP.
    pub special_purpose: Option<String>,
    /// The UAP, for an edition that has several and no selector.
    pub uap: Option<String>,
}

/// Why a [`Catalogue`] has no plan to give.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum CatalogueError {
    /// A spec is faulty.
    Spec(Diagnostics),
    /// No spec describes an edition of the category.
    #[non_exhaustive]
    UnknownCategory {
        /// The category number.
        category: u8,
        /// The categories that have specs.
        known: Vec<u8>,
    },
    /// The category lacks what a [`Selection`] names.
    #[non_exhaustive]
    NotFound {
        /// The category number.
        category: u8,
        /// What was looked for, in words: `edition`, `expansion`, `SP layout` or `UAP`.
        what: &'static str,
        /// The name that was given.
        name: String,
        /// The names that exist.
        known: Vec<String>,
    },
}

impl Catalogue {
    /// The bundled specs alone.
    pub fn bundled() -> Self {
        let modules = SpecSet::bundled_modules().into_iter();
        Self {
            user_specs: SpecSet::new(),
            user_model: Model::default(),
            bundled: modules.map(|name| (name, OnceLock::new())).collect(),
            chosen: (0..=u8::MAX).map(|_| Chosen::default()).collect(),
        }
    }

    /// The bundled specs and `specs`, which win over a bundled spec of the same edition.
    ///
    /// `specs` are checked at once, so that a fault in them does not wait for its category.
    pub fn with_specs(specs: SpecSet) -> Result<Self, Diagnostics> {
        Ok(Self {
            user_model: specs.resolve()?,
            user_specs: specs,
            ..Self::bundled()
        })
    }

    /// What is most likely a mistake in the user's specs, a line for each.
    pub fn warnings(&self) -> &[String] {
        self.user_model.warnings()
    }

    /// The numbers of the categories that have specs, in order. This resolves none of them.
    pub fn category_numbers(&self) -> Vec<u8> {
        let modules = self.bundled.iter();
        let bundled = modules.filter_map(|(name, _)| name.strip_prefix("cat")?.parse().ok());
        let users = self.user_model.categories().iter().map(|it| it.number);
        let mut numbers: Vec<_> = bundled.chain(users).collect();
        numbers.sort_unstable();
        numbers.dedup();
        numbers
    }

    /// All editions and layouts of a category, or `None` if it has no spec.
    pub fn category(&self, number: u8) -> Result<Option<&Category>, CatalogueError> {
        let is_users = self.user_model.category(number).is_some();
        let model = self.model(&module_of(number), is_users)?;
        Ok(model.category(number))
    }

    /// The stand-alone messages of a module, such as `modes`.
    pub fn messages(&self, module: &str) -> Result<Vec<&Message>, CatalogueError> {
        let is_in_module = |message: &&Message| message.module == module;
        let is_users = self
            .user_model
            .messages()
            .iter()
            .any(|it| is_in_module(&it));
        let messages = self.model(module, is_users)?.messages();
        Ok(messages.iter().filter(is_in_module).collect())
    }

    /// The message that a Mode S register holds, such as `0x40` for 4,0, or `None` if no spec
    /// gives it a layout. A user's wins over a bundled one.
    pub fn register(&self, number: u8) -> Result<Option<&Message>, CatalogueError> {
        if let Some(own) = self.user_model.register(number) {
            return Ok(Some(own));
        }
        for (module, _) in self
            .bundled
            .iter()
            .filter(|(name, _)| !name.starts_with("cat"))
        {
            let mut messages = self.messages(module)?.into_iter();
            if let Some(message) = messages.find(|it| it.register == Some(number)) {
                return Ok(Some(message));
            }
        }
        Ok(None)
    }

    /// Sets what [`plan`](Self::plan) gives for a category. An error changes nothing.
    pub fn select(&mut self, category: u8, selection: Selection) -> Result<(), CatalogueError> {
        let plan = Box::new(self.compile(category, &selection)?);
        self.chosen[usize::from(category)] = Chosen {
            selection,
            plan: OnceLock::from(Ok(Some(plan))),
        };
        Ok(())
    }

    /// What was [`select`](Self::select)ed for a category.
    pub fn selection(&self, category: u8) -> &Selection {
        &self.chosen[usize::from(category)].selection
    }

    /// The plan for a category as selected, or `None` if no spec describes an edition of it.
    ///
    /// The first call compiles it, and later ones cost next to nothing.
    #[inline]
    pub fn plan(&self, category: u8) -> Result<Option<&Plan>, CatalogueError> {
        let chosen = &self.chosen[usize::from(category)];
        let compile = || match self.compile(category, &chosen.selection) {
            Err(CatalogueError::UnknownCategory { .. }) => Ok(None),
            outcome => outcome.map(|plan| Some(Box::new(plan))),
        };
        match chosen.plan.get_or_init(compile) {
            Ok(plan) => Ok(plan.as_deref()),
            Err(error) => Err(error.clone()),
        }
    }

    /// A new plan for any selection, for instance to try each edition on some data.
    pub fn compile(&self, number: u8, selection: &Selection) -> Result<Plan, CatalogueError> {
        if let Some(plan) = self.compile_alone(number, selection) {
            return Ok(plan);
        }
        let mut category = self.category(number)?.into_iter();
        category
            .find_map(|it| plan_of(it, selection))
            .unwrap_or_else(|| {
                let mut known = self.category_numbers();
                known.retain(|&other| other != number);
                let category = number;
                Err(CatalogueError::UnknownCategory { category, known })
            })
    }

    /// Resolves only what a selection names, unless all editions are resolved already. A
    /// failure is left to the whole category, which can say what there is instead.
    fn compile_alone(&self, number: u8, selection: &Selection) -> Option<Plan> {
        let module = module_of(number);
        self.cell_of(&module).filter(|all| all.get().is_none())?;
        let views = [&selection.expansion, &selection.special_purpose];
        let views: Vec<_> = views.iter().filter_map(|id| id.as_deref()).collect();
        let specs = self.specs_of(&module, self.user_model.category(number).is_some());
        let model = specs.resolve_edition(number, selection.edition.as_deref(), &views);
        plan_of(model.ok()?.category(number)?, selection)?.ok()
    }

    fn model(&self, module: &str, is_users: bool) -> Result<&Model, CatalogueError> {
        let Some(model) = self.cell_of(module) else {
            return Ok(&self.user_model);
        };
        let model = model.get_or_init(|| self.specs_of(module, is_users).resolve());
        model.as_ref().map_err(|errors| errors.clone().into())
    }

    fn cell_of(&self, module: &str) -> Option<&OnceLock<Result<Model, Diagnostics>>> {
        let (_, model) = self.bundled.iter().find(|(name, _)| name == module)?;
        Some(model)
    }

    fn specs_of(&self, module: &str, is_users: bool) -> SpecSet {
        let mut specs = match is_users {
            true => self.user_specs.clone(),
            false => SpecSet::new(),
        };
        specs.add_bundled_module(module);
        specs
    }
}

fn module_of(category: u8) -> String {
    format!("cat{category:03}")
}

/// `None` if the category has only layouts of RE or SP.
fn plan_of(category: &Category, selection: &Selection) -> Option<Result<Plan, CatalogueError>> {
    let default = category.default_edition()?;
    Some(plan_or_default(category, default, selection))
}

fn plan_or_default(
    category: &Category,
    default: &Edition,
    selection: &Selection,
) -> Result<Plan, CatalogueError> {
    let number = category.number;
    let edition = match &selection.edition {
        None => default,
        Some(id) => category.edition(id).ok_or_else(|| {
            let known = category.editions.iter().map(|edition| &edition.id);
            not_found(number, "edition", id, known)
        })?,
    };
    let views = [
        view(category, ExplicitKind::Expansion, &selection.expansion)?,
        view(
            category,
            ExplicitKind::SpecialPurpose,
            &selection.special_purpose,
        )?,
    ];
    let plan = Plan::compile(edition, &views.into_iter().flatten().collect::<Vec<_>>());
    match &selection.uap {
        None => Ok(plan),
        Some(name) => plan.with_uap(name).map_err(|_| {
            let known = edition.uaps.iter().filter_map(|uap| uap.name.as_ref());
            not_found(number, "UAP", name, known)
        }),
    }
}

fn view<'a>(
    category: &'a Category,
    kind: ExplicitKind,
    id: &Option<String>,
) -> Result<Option<&'a View>, CatalogueError> {
    let find = |id: &String| {
        category.view(kind, id).ok_or_else(|| {
            let what = match kind {
                ExplicitKind::Expansion => "expansion",
                _ => "SP layout",
            };
            let known = category.views.iter().filter(|view| view.kind == kind);
            not_found(category.number, what, id, known.map(|view| &view.id))
        })
    };
    id.as_ref().map(find).transpose()
}

fn not_found(
    category: u8,
    what: &'static str,
    name: &str,
    known: impl Iterator<Item = impl ToString>,
) -> CatalogueError {
    CatalogueError::NotFound {
        category,
        what,
        name: name.to_owned(),
        known: known.map(|name| name.to_string()).collect(),
    }
}

impl From<Diagnostics> for CatalogueError {
    fn from(errors: Diagnostics) -> Self {
        Self::Spec(errors)
    }
}

impl fmt::Display for CatalogueError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Spec(errors) => errors.fmt(f),
            Self::UnknownCategory { category, known } => {
                let known: Vec<_> = known.iter().map(u8::to_string).collect();
                write!(f, "there is no spec for CAT{category:03}; ")?;
                write!(f, "there are specs for {}", known.join(", "))
            }
            Self::NotFound {
                category,
                what,
                name,
                known,
            } => {
                write!(
                    f,
                    "CAT{category:03} has no {what} {}; ",
                    name.escape_debug()
                )?;
                match known.is_empty() {
                    true => f.write_str("there are none to choose from"),
                    false => write!(f, "it has {}", known.join(", ")),
                }
            }
        }
    }
}

impl std::error::Error for CatalogueError {}
