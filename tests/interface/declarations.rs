//! Lists what preprocessed C declares, other than functions.

/// One declaration, by the words that name it in a program.
pub enum Declared {
    Type(String),
    /// A structure whose fields are visible.
    Structure(String),
    Variable(String),
    Field {
        owner: String,
        name: String,
    },
}

pub fn read(text: &str) -> Vec<Declared> {
    let mut found = Vec::new();
    for statement in split_outside_brackets(text, ';') {
        let Statement { start, body, names } = Statement::parse(statement);
        if let Some(body) = body {
            let tag = start.split_once("struct").map(|(_, tag)| tag.trim()).filter(|tag| !tag.is_empty());
            let owner = tag.map_or_else(|| names[0].to_owned(), |tag| format!("struct {tag}"));
            found.extend(fields(body).into_iter().map(|name| Declared::Field { owner: owner.clone(), name }));
            found.push(Declared::Structure(owner));
        }
        let names = names.into_iter().map(str::to_owned);
        match start.split_whitespace().next() {
            Some("typedef") => found.extend(names.map(Declared::Type)),
            Some("extern") => found.extend(names.map(Declared::Variable)),
            _ => {}
        }
    }
    found
}

/// The fields of a structure, and theirs in turn as `outer.inner`.
fn fields(body: &str) -> Vec<String> {
    let mut found = Vec::new();
    for Statement { body, names, .. } in split_outside_brackets(body, ';').map(Statement::parse) {
        for name in names {
            found.push(name.to_owned());
            found.extend(body.into_iter().flat_map(fields).map(|inner| format!("{name}.{inner}")));
        }
    }
    found
}

struct Statement<'a> {
    /// The text up to the body, or all of it.
    start: &'a str,
    /// What is between the braces.
    body: Option<&'a str>,
    names: Vec<&'a str>,
}

impl<'a> Statement<'a> {
    fn parse(text: &'a str) -> Self {
        let braced = text.split_once('{').and_then(|(start, rest)| Some((start, rest.rsplit_once('}')?)));
        let (start, body, declarators) = match braced {
            Some((start, (body, declarators))) => (start, Some(body), declarators),
            None => (text, None, text),
        };
        Self { start, body, names: split_outside_brackets(declarators, ',').filter_map(declared_name).collect() }
    }
}

/// The name in `int *name[3]` or `void (*name)(int)`, and nothing for a function.
fn declared_name(declarator: &str) -> Option<&str> {
    let up_to_name = match declarator.split_once('(') {
        Some((_, rest)) => rest.strip_prefix('*')?.split(')').next()?,
        None => declarator.split('[').next()?,
    };
    up_to_name.rsplit(|each: char| !each.is_alphanumeric() && each != '_').find(|word| !word.is_empty())
}

pub fn split_outside_brackets(text: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut depth = 0;
    text.split(move |character| {
        depth += i32::from("({".contains(character)) - i32::from(")}".contains(character));
        character == separator && depth == 0
    })
}
