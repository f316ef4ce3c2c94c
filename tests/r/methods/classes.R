attempt <- function(x) cat(tryCatch({ x; "no error" }, condition = conditionMessage), "\n")
Person <- setClass("Person", representation(name = "character", age = "numeric"), prototype(age = NA_real_),
                   validity = function(object) if (length(object@age) == 1L) TRUE else c("one age", "please"))
Student <- setClass("Student", contains = "Person", slots = c(school = "ANY"))
setClassUnion("MaybePerson", c("Person", "NULL"))
setClass("Team", slots = c(lead = "MaybePerson", when = "Date", table = "data.frame"))
ann <- Student(Person(name = "Ann"), school = NULL)
ann
getClass("Student")
getClass("MaybePerson")
is(ann)
c(is(NULL, "MaybePerson"), is(ann, "Team"), isVirtualClass("MaybePerson"), inherits(ann, "Person"), is.null(ann@school))
new("Team", lead = ann, when = as.Date("2020-01-02"), table = data.frame(a = 1:2))
older <- initialize(ann, age = 30)
c(ann@age, older@age)
older@name[2] <- "Lee"
broken <- Person()
slot(broken, "age", check = FALSE) <- "old"
validObject(broken, test = TRUE)
dput(ann)
identical(eval(parse(text = deparse(ann))), ann)
identical(unserialize(serialize(ann, NULL)), ann)
str(ann)
attempt(Student(age = c(1, 2)))
attempt(Person(height = 1))
attempt(Person(1))
attempt(Person(name = 1))
attempt(new("MaybePerson"))
attempt(new("Nobody"))
attempt(ann@height)
attempt(ann@age <- "x")
attempt(list()@a)
attempt(setClass("Bad", contains = "Nobody"))
attempt(setClass("Bad", contains = "Person", slots = c(age = "list")))
attempt(setClass("Bad", slots = c(a = "numeric"), prototype = prototype(b = 1)))
attempt(setClass("numeric", slots = c(a = "list")))

# Data parts and S3 classes.
Metres <- setClass("Metres", contains = "numeric", slots = c(note = "character"))
m <- Metres(c(1, 4), note = "x")
m * 2
m[2]
m@.Data <- c(9, 16, 25)
sqrt(m)@.Data
Grid <- setClass("Grid", contains = "matrix", slots = c(unit = "character"))
Grid(1:4, 2, unit = "m") + 1L
Op <- setClass("Op", contains = "function", slots = c(label = "character"))
Op(function(x) x + 1, label = "inc")(2)
Bag <- setClass("Bag", contains = "environment")
bag <- Bag(a = 1)
bag$b <- 2
c(sort(ls(bag)), length(ls(Bag())))
Frame <- setClass("Frame", contains = "data.frame", slots = c(id = "integer"))
frame <- Frame(data.frame(a = 1:2, b = c("x", "y")), id = 7L)
frame
dim(frame)
frame$b
S3Part(frame, TRUE)
setOldClass(c("child", "parent"))
setClass("Holder", slots = c(item = "parent"))
class(new("Holder", item = structure(1, class = c("child", "parent")))@item)
toString.Person <- function(x, ...) "by S3"
toString(ann)

# Coercion.
as(ann, "Person")
as(ann, "Person") <- Person(name = "Bo", age = 5)
ann@name
as(Person(name = "Cy"), "Student")@name
setAs("Person", "character", function(from) from@name, function(from, value) initialize(from, name = value))
as(ann, "character")
list(as(3.7, "integer"), as("1", "numeric"), as(1L, "character"), as(m, "numeric"), as(1:2, "list"))
attempt(as(1, "Person"))
setClass("Pair", slots = c(a = "numeric", b = "numeric"))
setIs("Pair", "Person", test = function(object) length(object@a) == 1L, coerce = function(from) Person(age = from@a),
      replace = function(from, value) initialize(from, a = value@age))
c(is(new("Pair", a = 1), "Person"), is(new("Pair"), "Person"))
as(new("Pair", a = 8), "Person")@age
