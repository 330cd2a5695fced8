//! What is wrong with a spec, and where.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};

/// More than this many errors help nobody, and take long to lay out.
const MOST_SHOWN: usize = 200;

/// The text of a spec file, with `\n` line ends.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Source {
    pub name: String,
    pub text: String,
    /// Some of it was not Unicode, and has been taken for Windows-1252.
    pub is_guessed: bool,
}

/// A stretch of a source's text, in bytes.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Span {
    pub source: usize,
    pub start: usize,
    pub end: usize,
}

/// Collects the errors of a run. A fault in a base edition is met once per edition that extends
/// it, and kept once.
#[derive(Default)]
pub(crate) struct Report {
    /// Each with the other source that brings it about, unless it is a fault of its own file.
    problems: BTreeMap<(Span, String, String), Option<usize>>,
    count: usize,
    warnings: BTreeSet<(Span, String, String)>,
    /// Whether a warning counts as an error.
    pub is_strict: bool,
    /// The source that is being resolved.
    pub subject: Option<usize>,
}

impl Report {
    pub fn error(&mut self, span: Span, message: impl Into<String>, hint: impl Into<String>) {
        self.count += 1;
        let cause = self.subject.filter(|&subject| subject != span.source);
        let problem = (span, message.into(), hint.into());
        let known = self.problems.entry(problem).or_insert(cause);
        *known = cause.and(*known);
    }

    /// Reports what is most likely a mistake, but cannot be refused: a release accepted it.
    pub fn warn(&mut self, span: Span, message: String, hint: String) {
        match self.is_strict {
            true => self.error(span, message, hint),
            false => _ = self.warnings.insert((span, message, hint)),
        }
    }

    /// Reports an error, for a caller that has no value to give because of it.
    pub fn fail<T>(
        &mut self,
        span: Span,
        message: impl Into<String>,
        hint: impl Into<String>,
    ) -> Option<T> {
        self.error(span, message, hint);
        None
    }

    /// Rises with each error, so that a caller can tell whether a step reported one.
    pub fn count(&self) -> usize {
        self.count
    }

    /// Whether there are so many errors that it is not worth looking for more.
    pub fn is_full(&self) -> bool {
        self.problems.len() > 5 * MOST_SHOWN
    }

    /// Each on one line, which is all that cargo shows of a build script's warning.
    pub fn warnings(&self, sources: &[Source]) -> Vec<String> {
        let shown = self.warnings.iter().take(MOST_SHOWN);
        let words = |(span, message, hint): &(Span, String, String)| {
            let source = &sources[span.source];
            let before = &source.text[..source.text.floor_char_boundary(span.start)];
            let line = before.matches('\n').count() + 1;
            printable(&format!("{}:{line}: {message}; {hint}", source.name))
        };
        shown.map(words).collect()
    }

    pub fn into_diagnostics(self, sources: &[Source]) -> Vec<Diagnostic> {
        let hidden = self.problems.len().saturating_sub(MOST_SHOWN);
        let shown = self.problems.into_iter().take(MOST_SHOWN);
        let mut list: Vec<_> = shown
            .map(|((span, mut message, hint), cause)| {
                if let Some(cause) = cause {
                    message += &format!(", once {} is applied", sources[cause].name);
                }
                Diagnostic::at(&sources[span.source], span, message, hint)
            })
            .collect();
        if hidden > 0 {
            list.push(Diagnostic::plain(
                None,
                format!("at least {hidden} more errors"),
                "mend these first",
            ));
        }
        list
    }
}

/// Like `collect` into an `Option`, but it does not stop at the first failure.
pub(crate) fn all<T>(results: impl Iterator<Item = Option<T>>) -> Option<Vec<T>> {
    results.collect::<Vec<_>>().into_iter().collect()
}

/// A hint that names the known word nearest to `word`, or else lists the known ones.
pub(crate) fn suggest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let known: Vec<_> = known.into_iter().collect();
    let word: String = word.chars().take(64).flat_map(char::to_lowercase).collect();
    let most = word.len().div_ceil(3);
    let near = known
        .iter()
        .filter(|other| other.len().abs_diff(word.len()) <= most)
        // Item 040 is no misspelling of 010, though `40` is one of 040.
        .filter(|other| {
            word.parse::<u32>()
                .map_or(true, |number| other.parse() == Ok(number))
        })
        .map(|other| (strsim::osa_distance(&word, &other.to_lowercase()), other))
        .filter(|(distance, _)| *distance <= most && *distance < word.len());
    if let Some((_, nearest)) = near.min_by_key(|(distance, _)| *distance) {
        return format!("did you mean `{nearest}`?");
    }
    match known.first() {
        Some(_) if known.len() > 40 => format!("expected one of {}, ...", known[..40].join(", ")),
        Some(_) => format!("expected one of {}", known.join(", ")),
        None => "there are none to choose from".to_owned(),
    }
}

/// One error in a spec. `Display` shows it with its source line.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// The file, where one is at fault.
    pub file: Option<String>,
    /// Line and column, both from 1.
    pub position: Option<(usize, usize)>,
    /// What is wrong.
    pub message: String,
    /// What to do about it.
    pub hint: String,
    rendered: String,
}

impl Diagnostic {
    pub(crate) fn plain(file: Option<&str>, message: impl Into<String>, hint: &str) -> Self {
        let (message, hint) = (printable(&message.into()), printable(hint));
        let place = file
            .map(|file| format!("{}: ", printable(file)))
            .unwrap_or_default();
        let rendered = format!("error: {place}{message}\n  = help: {hint}");
        Self {
            file: file.map(str::to_owned),
            position: None,
            message,
            hint,
            rendered,
        }
    }

    fn at(source: &Source, span: Span, message: String, hint: String) -> Self {
        let (message, hint) = (printable(&message), printable(&hint));
        let text = &source.text;
        let start = text.floor_char_boundary(span.start);
        let line_start = text[..start].rfind('\n').map_or(0, |end| end + 1);
        let line_end = text[start..]
            .find('\n')
            .map_or(text.len(), |end| start + end);
        let end = text.floor_char_boundary(span.end.clamp(start, line_end));
        let line = text[..start].matches('\n').count() + 1;
        let column = text[line_start..start].chars().count() + 1;

        let snippet = Snippet::source(&text[line_start..line_end])
            .line_start(line)
            .path(printable(&source.name))
            .annotation(AnnotationKind::Primary.span(start - line_start..end - line_start));
        let title = Level::ERROR.primary_title(&message);
        let group = title.element(snippet).element(Level::HELP.message(&hint));
        let rendered = Renderer::plain()
            .render(&[group])
            .lines()
            .map(printable)
            .collect::<Vec<_>>();
        let (file, position) = (Some(source.name.clone()), Some((line, column)));
        Self {
            file,
            position,
            message,
            hint,
            rendered: rendered.join("\n"),
        }
    }
}

/// Messages quote the spec, whose text must not steer a terminal or flood it.
fn printable(text: &str) -> String {
    let reorders = |c| matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let shown = |c: char| match c {
        '\n' | '\t' => ' ',
        _ if c.is_control() || reorders(c) => char::REPLACEMENT_CHARACTER,
        _ => c,
    };
    text.chars().take(1000).map(shown).collect()
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.rendered)
    }
}

/// All the errors of a run, in the order of files and lines.
#[derive(Clone, PartialEq, Eq)]
pub struct Diagnostics(pub(crate) Vec<Diagnostic>);

impl Diagnostics {
    /// The errors; there is at least one.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &Diagnostic> {
        self.0.iter()
    }
}

impl From<Diagnostic> for Diagnostics {
    fn from(diagnostic: Diagnostic) -> Self {
        Self(vec![diagnostic])
    }
}

impl fmt::Display for Diagnostics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shown: Vec<_> = self
            .0
            .iter()
            .map(|diagnostic| diagnostic.rendered.as_str())
            .collect();
        f.write_str(&shown.join("\n\n"))
    }
}

/// A build script that ends in `?` or `unwrap` prints this, so it is the readable form too.
impl fmt::Debug for Diagnostics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}

impl std::error::Error for Diagnostics {}
