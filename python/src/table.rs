//! Tables, through the Arrow PyCapsule interface.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use arrow_array::ffi::{FFI_ArrowArray, FFI_ArrowSchema};
use arrow_array::ffi_stream::FFI_ArrowArrayStream;
use arrow_array::{Array, RecordBatch, RecordBatchIterator, RecordBatchReader, StructArray};
use arrow_schema::{ArrowError, Schema, SchemaRef};
use pyo3::exceptions::{PyKeyboardInterrupt, PyValueError};
use pyo3::prelude::*;
use pyo3::sync::MutexExt;
use pyo3::types::PyCapsule;

use crate::errors::{AsterixError, exception, guarded};
use crate::run::Run;

/// A stream hands on only the text of an exception, so a pass reads this many batches before it is
/// given out. Whatever is wrong from the start then keeps its class.
const FIRST_BATCHES: usize = 3;

type Capsule<'py> = Bound<'py, PyCapsule>;
type Start = dyn Fn(Python<'_>) -> PyResult<Run<RecordBatch>> + Send + Sync;

pub fn lock<'m, T>(mutex: &'m Mutex<T>, py: Python<'_>) -> MutexGuard<'m, T> {
    mutex
        .lock_py_attached(py)
        .unwrap_or_else(PoisonError::into_inner)
}

/// Rows that are read when they are asked for, a batch at a time.
///
/// Give it to whatever takes an Arrow stream: `polars.DataFrame`, `pyarrow.table`,
/// `pandas.DataFrame.from_arrow`, or a query of DuckDB. Each use reads the input again, so the
/// table of a file object can be used only once.
#[pyclass(frozen, module = "asterix_toolkit")]
pub struct Table(Arc<Shared>);

struct Shared {
    start: Box<Start>,
    can_repeat: bool,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    has_started: bool,
    schema: Option<SchemaRef>,
    /// The pass that gave the schema, until somebody wants rows. DuckDB asks for several streams
    /// and reads one.
    unread: Option<Pass>,
}

/// One way through the input.
struct Pass {
    first: VecDeque<RecordBatch>,
    run: Run<RecordBatch>,
}

impl Drop for State {
    fn drop(&mut self) {
        self.unread.iter_mut().for_each(|it| it.run.discard());
    }
}

impl Table {
    /// Each run gives at least one batch.
    pub fn new(
        can_repeat: bool,
        start: impl Fn(Python<'_>) -> PyResult<Run<RecordBatch>> + Send + Sync + 'static,
    ) -> Self {
        Self(Arc::new(Shared {
            start: Box::new(start),
            can_repeat,
            state: Mutex::default(),
        }))
    }

    fn reader(&self, py: Python<'_>) -> PyResult<Reader> {
        Ok(Reader {
            schema: self.0.schema(py)?,
            table: self.0.clone(),
            pass: None,
        })
    }
}

impl Shared {
    fn schema(&self, py: Python<'_>) -> PyResult<SchemaRef> {
        let mut state = lock(&self.state, py);
        if let Some(schema) = &state.schema {
            return Ok(schema.clone());
        }
        let (pass, schema) = self.begin(py, &mut state)?;
        (state.unread, state.schema) = (Some(pass), Some(schema.clone()));
        Ok(schema)
    }

    fn pass(&self, py: Python<'_>) -> PyResult<Pass> {
        let mut state = lock(&self.state, py);
        if let Some(pass) = state.unread.take() {
            return Ok(pass);
        }
        match self.begin(py, &mut state)? {
            (pass, schema) if state.schema.as_ref() == Some(&schema) => Ok(pass),
            _ => Err(AsterixError::new_err(
                "the input has other columns than when it was first read",
            )),
        }
    }

    fn begin(&self, py: Python<'_>, state: &mut State) -> PyResult<(Pass, SchemaRef)> {
        if std::mem::replace(&mut state.has_started, true) && !self.can_repeat {
            return Err(PyValueError::new_err(
                "the table of a file object can be read only once; give a path or bytes",
            ));
        }
        let (mut run, mut first) = ((self.start)(py)?, VecDeque::new());
        while first.len() < FIRST_BATCHES
            && let Some(batch) = run.next(py)?
        {
            first.push_back(batch);
        }
        let schema = first
            .front()
            .map_or(Schema::empty().into(), RecordBatch::schema);
        Ok((Pass { first, run }, schema))
    }
}

#[pymethods]
impl Table {
    /// Its batches, each of some thousand rows. Unlike a stream, this raises our own exceptions.
    fn batches(&self, py: Python<'_>) -> PyResult<Batches> {
        Ok(Batches(Mutex::new(self.reader(py)?)))
    }

    fn __arrow_c_schema__<'py>(&self, py: Python<'py>) -> PyResult<Capsule<'py>> {
        schema_capsule(py, &*self.0.schema(py)?)
    }

    #[pyo3(signature = (requested_schema = None))]
    fn __arrow_c_stream__<'py>(
        &self,
        py: Python<'py>,
        requested_schema: Option<Bound<'py, PyAny>>,
    ) -> PyResult<Capsule<'py>> {
        // The interface leaves a cast to the caller.
        drop(requested_schema);
        stream_capsule(py, self.reader(py)?)
    }
}

struct Reader {
    table: Arc<Shared>,
    schema: SchemaRef,
    /// From the first batch on.
    pass: Option<Pass>,
}

impl Reader {
    fn read(&mut self, py: Python<'_>) -> PyResult<Option<RecordBatch>> {
        let pass = match &mut self.pass {
            Some(pass) => pass,
            none => none.insert(self.table.pass(py)?),
        };
        loop {
            match pass
                .first
                .pop_front()
                .map_or_else(|| pass.run.next(py), |it| Ok(Some(it)))?
            {
                Some(batch) if batch.num_rows() == 0 => {}
                batch => return Ok(batch),
            }
        }
    }
}

/// Its caller can be any thread, with or without the interpreter's lock.
impl Iterator for Reader {
    type Item = Result<RecordBatch, ArrowError>;

    fn next(&mut self) -> Option<Self::Item> {
        let outcome = Python::try_attach(|py| {
            guarded(|| self.read(py)).map_err(|error| {
                // Arrow's C side ends a text at the first zero, and its Rust side panics there.
                let text = error.to_string().replace('\0', "\\0");
                if error.is_instance_of::<PyKeyboardInterrupt>(py) {
                    // The caller makes its own exception of this, and a program may catch that.
                    _ = py
                        .import("_thread")
                        .and_then(|it| it.call_method0("interrupt_main"));
                }
                text
            })
        });
        let outcome = outcome.unwrap_or_else(|| Err("Python is ending".to_owned()));
        outcome
            .map_err(|text| ArrowError::ExternalError(text.into()))
            .transpose()
    }
}

impl RecordBatchReader for Reader {
    fn schema(&self) -> SchemaRef {
        self.schema.clone()
    }
}

#[pyclass(frozen, module = "asterix_toolkit._native")]
pub struct Batches(Mutex<Reader>);

#[pymethods]
impl Batches {
    fn __iter__(this: PyRef<'_, Self>) -> PyRef<'_, Self> {
        this
    }

    fn __next__(&self, py: Python<'_>) -> PyResult<Option<Batch>> {
        Ok(lock(&self.0, py).read(py)?.map(Batch))
    }
}

/// Some rows of a table, for `polars.DataFrame`, `pyarrow.record_batch` and the like.
#[pyclass(frozen, module = "asterix_toolkit")]
pub struct Batch(RecordBatch);

#[pymethods]
impl Batch {
    fn __len__(&self) -> usize {
        self.0.num_rows()
    }

    #[pyo3(signature = (requested_schema = None))]
    fn __arrow_c_array__<'py>(
        &self,
        py: Python<'py>,
        requested_schema: Option<Bound<'py, PyAny>>,
    ) -> PyResult<(Capsule<'py>, Capsule<'py>)> {
        drop(requested_schema);
        let array = FFI_ArrowArray::new(&StructArray::from(self.0.clone()).into_data());
        let schema = schema_capsule(py, self.0.schema_ref())?;
        Ok((
            schema,
            PyCapsule::new_with_value(py, array, c"arrow_array")?,
        ))
    }

    #[pyo3(signature = (requested_schema = None))]
    fn __arrow_c_stream__<'py>(
        &self,
        py: Python<'py>,
        requested_schema: Option<Bound<'py, PyAny>>,
    ) -> PyResult<Capsule<'py>> {
        drop(requested_schema);
        stream_capsule(
            py,
            RecordBatchIterator::new([Ok(self.0.clone())], self.0.schema()),
        )
    }
}

fn schema_capsule<'py>(py: Python<'py>, schema: &Schema) -> PyResult<Capsule<'py>> {
    let schema = FFI_ArrowSchema::try_from(schema).map_err(exception)?;
    PyCapsule::new_with_value(py, schema, c"arrow_schema")
}

fn stream_capsule(
    py: Python<'_>,
    reader: impl RecordBatchReader + Send + 'static,
) -> PyResult<Capsule<'_>> {
    let stream = FFI_ArrowArrayStream::new(Box::new(reader));
    PyCapsule::new_with_value(py, stream, c"arrow_array_stream")
}
