//! The words of a proof as a tree, so that damage has a name and leaves a readable file.

use std::iter::Peekable;
use std::str::SplitWhitespace;

/// Each sort with its forms, in the order of their tags. A sort with one form has no tag.
/// A field is `name:sort`, where `#` is a number and `*sort` a list.
const GRAMMAR: [(&str, &[&str]); 15] = [
    ("proof", &["Proof nodes:*node lemmas:*lemma goals:*derivation"]),
    (
        "node",
        &[
            "Var index:#",
            "Lam body:#",
            "App function:# argument:#",
            "Prim operator:operator left:# right:#",
            "If test:# yes:# no:#",
            "Unknown unknown:#",
            "Poly polynomial:*monomial",
        ],
    ),
    ("monomial", &["Monomial coefficient:# unknowns:*#"]),
    ("operator", &["+", "-", "*", "/", "%", "==", "!=", "<", "<=", ">", ">="]),
    ("lemma", &["Lemma count:# facts:*fact goal:goal measure:*difference derivation:derivation"]),
    ("difference", &["Measure from:*monomial less:*monomial"]),
    ("fact", &["Bound small:*monomial large:*monomial", "Returns left:# right:# value:#"]),
    ("goal", &["Below left:# right:#", "Runs term:#"]),
    ("flag", &["Left", "Right"]),
    ("derivation", &["Derivation steps:*step end:end"]),
    (
        "step",
        &[
            "Run side:flag count:#",
            "Branch side:flag taken:flag debt:refutation",
            "Recall side:flag depth:# fact:# debts:*refutation",
            "Name",
            "Bind depth:# partner:# derivation:derivation",
            "Have value:*monomial term:# derivation:derivation",
            "Define operator:operator left:*monomial right:*monomial",
            "Apply",
            "Focus depth:#",
            "Loop count:# facts:*fact goal:goal derivation:derivation",
        ],
    ),
    (
        "end",
        &[
            "Same debts:*refutation",
            "Stuck",
            "Absurd refutation:refutation",
            "Split small:*monomial large:*monomial yes:derivation no:derivation",
            "Parts function:derivation argument:derivation",
            "Via middle:# first:derivation second:derivation",
            "Use source:source values:*# facts:*# debts:*refutation",
        ],
    ),
    ("source", &["Back index:#", "Known index:#", "Induction component:#"]),
    (
        "refutation",
        &[
            "Sum parts:*part",
            "Divide small:*monomial large:*monomial yes:refutation no:refutation",
            "Cases fact:# cases:*refutation",
        ],
    ),
    ("part", &["Part factor:*monomial fact:#"]),
];

#[derive(Clone, PartialEq)]
pub enum Tree {
    Number(u64),
    List(Vec<Tree>),
    Form(Form, Vec<Tree>),
}

/// The forms of a sort, and the tag of one.
#[derive(Clone, Copy, PartialEq)]
pub struct Form(pub &'static [&'static str], pub usize);

impl Form {
    pub fn name(self) -> &'static str {
        self.0[self.1].split(' ').next().unwrap()
    }

    /// The name and sort of each field.
    pub fn fields(self) -> impl Iterator<Item = (&'static str, &'static str)> {
        self.0[self.1].split(' ').filter_map(|field| field.split_once(':'))
    }
}

impl Tree {
    /// Reads a proof. A tag may be spelled as its name, and a list may be in square brackets.
    pub fn read(text: &str) -> Tree {
        let text = text.replace('[', " [ ").replace(']', " ] ");
        let mut words = text.split_whitespace().peekable();
        let tree = read("proof", &mut words);
        assert_eq!(words.next(), None, "{text}");
        tree
    }

    pub fn children(&self) -> &[Tree] {
        match self {
            Tree::Number(_) => &[],
            Tree::List(children) | Tree::Form(_, children) => children,
        }
    }

    pub fn name(&self) -> &'static str {
        if let Tree::Form(form, _) = self { form.name() } else { "" }
    }

    /// This tree and all those within it, each before its children.
    pub fn all(&self) -> Vec<&Tree> {
        [self].into_iter().chain(self.children().iter().flat_map(Tree::all)).collect()
    }

    pub fn words(&self) -> String {
        let word = |tree: &Tree| match tree {
            Tree::Number(n) => Some(n.to_string()),
            Tree::List(items) => Some(items.len().to_string()),
            Tree::Form(Form(forms, tag), _) => (forms.len() > 1).then(|| tag.to_string()),
        };
        Vec::from_iter(self.all().into_iter().filter_map(word)).join(" ")
    }

    pub fn replaced(&self, path: &[usize], new: &Tree) -> Tree {
        let Some((index, rest)) = path.split_first() else { return new.clone() };
        let mut tree = self.clone();
        if let Tree::List(children) | Tree::Form(_, children) = &mut tree {
            children[*index] = children[*index].replaced(rest, new);
        }
        tree
    }
}

fn read(sort: &str, words: &mut Peekable<SplitWhitespace>) -> Tree {
    if sort == "#" {
        return Tree::Number(words.next().unwrap().parse().unwrap());
    } else if let Some(sort) = sort.strip_prefix('*') {
        let length = words.next().unwrap().parse().ok();
        let mut items = Vec::new();
        while length.map_or_else(|| words.next_if_eq(&"]").is_none(), |n: usize| items.len() < n) {
            items.push(read(sort, words));
        }
        return Tree::List(items);
    }
    let forms = GRAMMAR.iter().find(|(name, _)| *name == sort).unwrap().1;
    let word = if forms.len() > 1 { words.next().unwrap() } else { "0" };
    let named = (0..forms.len()).find(|tag| Form(forms, *tag).name() == word);
    let form = Form(forms, named.unwrap_or_else(|| word.parse().expect(word)));
    Tree::Form(form, form.fields().map(|(_, sort)| read(sort, words)).collect())
}
