//! Known errors in the files of asterix-specs. docs/conformance.md has the evidence for each.

use super::outline::{Line, Word};

pub(super) struct Erratum {
    category: u8,
    paths: &'static [&'static str],
    fault: Fault,
    /// Empty where no value is affected.
    pub caution: &'static str,
}

/// How the error shows, so that a file in which it has been mended is left alone.
enum Fault {
    /// The field's content has the first word, and should have the second.
    Word(&'static str, &'static str),
    /// Its content has this word. A correction would rename something in the user's code.
    KeptWord(&'static str),
    /// Likewise, a row of its table starts with this.
    KeptRow(&'static str),
}

const NOW_SIGNED: &str = "Corrected on import: the file says unsigned, and the field is signed.";
const SIGNED: Fault = Fault::Word("unsigned", "signed");
const BOUND_INCLUDED: Fault = Fault::Word("<", "<=");

const ERRATA: &[Erratum] = &[
    Erratum {
        category: 4,
        paths: &["170/TT1", "171/TT2"],
        fault: SIGNED,
        caution: NOW_SIGNED,
    },
    Erratum {
        category: 10,
        paths: &["202/VX", "202/VY", "210/AX", "210/AY"],
        fault: Fault::Word("1/2^4", "1/2^2"),
        caution: "Corrected on import: the file gives a step of 1/16, and the standard 1/4.",
    },
    Erratum {
        category: 10,
        paths: &["500/COVXY"],
        fault: Fault::KeptWord("m"),
        caution: "The file gives the unit as metres, and the standard as square metres.",
    },
    Erratum {
        category: 17,
        paths: &["045/LAT", "045/LON"],
        fault: Fault::Word("180/2^25", "180/2^23"),
        caution: "Corrected on import: the file gives a step of 180/2^25, and it is 180/2^23.",
    },
    Erratum {
        category: 20,
        paths: &[
            "020/SSR", "020/MS", "020/HF", "020/VDL4", "020/UAT", "020/DME", "020/OT",
        ],
        fault: Fault::KeptRow("1: No "),
        caution: "The file has the meanings reversed: 1 means that the technology was used.",
    },
    Erratum {
        category: 20,
        paths: &["400/BIT1"],
        fault: Fault::KeptRow("0: TU1/RU1"),
        caution: "The file counts devices from the left. Device 1 is BIT8 of the last entry.",
    },
    Erratum {
        category: 20,
        paths: &["500/SDP/XY"],
        fault: SIGNED,
        caution: NOW_SIGNED,
    },
    Erratum {
        category: 21,
        paths: &["090/PA"],
        fault: Fault::Word("signed", "unsigned"),
        caution: "Corrected on import: the file says signed, and the field is unsigned.",
    },
    Erratum {
        category: 21,
        paths: &["140", "145", "146/ALT", "148/ALT"],
        fault: BOUND_INCLUDED,
        caution: "",
    },
    Erratum {
        category: 25,
        paths: &["600/LON"],
        fault: Fault::Word("180/2^32", "360/2^32"),
        caution: "Corrected on import: the file gives a step of 180/2^32, and it is 360/2^32.",
    },
    Erratum {
        category: 48,
        paths: &["090/FL", "MD5/TOS", "M5N/TOS"],
        fault: SIGNED,
        caution: NOW_SIGNED,
    },
    Erratum {
        category: 62,
        paths: &["340/HEIGHT"],
        fault: SIGNED,
        caution: NOW_SIGNED,
    },
    Erratum {
        category: 62,
        paths: &["390/CFL"],
        fault: BOUND_INCLUDED,
        caution: "",
    },
];

impl Erratum {
    /// The error that the field at `path`, which has this `content`, is known to have.
    pub fn find(category: u8, path: &str, content: &Line<'_>) -> Option<&'static Self> {
        ERRATA.iter().find(|erratum| {
            erratum.category == category
                && erratum.paths.contains(&path)
                && erratum.fault.shows_in(content)
        })
    }

    pub fn correct(&self, words: &mut [Word<'_>]) {
        if let Fault::Word(wrong, right) = self.fault
            && let Some(word) = words.iter_mut().find(|word| word.text == wrong)
        {
            word.text = right;
        }
    }
}

impl Fault {
    fn shows_in(&self, content: &Line<'_>) -> bool {
        match *self {
            Self::Word(wrong, _) | Self::KeptWord(wrong) => {
                content.words().iter().any(|word| word.text == wrong)
            }
            Self::KeptRow(start) => content
                .children
                .iter()
                .any(|row| row.text.starts_with(start)),
        }
    }
}
