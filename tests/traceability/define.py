"""Reads a define.xml as a reviewer does: by dataset and variable, whatever the OIDs are."""

from dataclasses import dataclass, field
from xml.etree import ElementTree

ODM, DEF = "{http://www.cdisc.org/ns/odm/v1.3}", "{http://www.cdisc.org/ns/def/v2.1}"


def description(element):
    """The text of an element's own Description, on one line."""
    found = None if element is None else element.find(f"{ODM}Description")
    return "" if found is None else " ".join("".join(found.itertext()).split())


@dataclass
class Variable:
    """A variable, or its values for one parameter."""

    origin: str | None
    predecessor: str
    text: str  # its method, its origin's description and its comment
    has_method: bool
    expressions: list[str]
    decodes: dict[str, str]
    levels: dict[str, "Variable"] = field(default_factory=dict)

    def says(self, code=None):
        """What is said of the values of one PARAMCD, or of all."""
        texts = [level.text for key, level in self.levels.items() if code in (None, key)]
        return " ".join(filter(None, [self.text, *sorted(set(texts))]))


class Define:
    """`define["ADLB.AVAL"]` is a variable; `datasets` holds them all, and `comments` what is said of the records."""

    def __init__(self, path):
        self.root = ElementTree.parse(path).getroot()
        self._by_oid = {(each.tag, each.get("OID")): each for each in self.root.iter() if each.get("OID")}
        self.datasets, self.comments = {}, {}
        for group in self.root.iter(f"{ODM}ItemGroupDef"):
            self.comments[group.get("Name")] = self._comment(group)
            self.datasets[group.get("Name")] = {
                self._item(ref).get("Name"): self._variable(ref) for ref in group.findall(f"{ODM}ItemRef")
            }

    @classmethod
    def of(cls, build, folder):
        build.save(folder, "parquet")
        return cls(folder / "define.xml")

    def __getitem__(self, name):
        dataset, variable = name.split(".")
        return self.datasets[dataset][variable]

    def prose(self):
        """Each method, comment and origin that has or needs a Description, as (OID, text)."""
        for tag in (f"{ODM}MethodDef", f"{DEF}CommentDef"):
            yield from ((each.get("OID"), description(each)) for each in self.root.iter(tag))
        for item in self.root.iter(f"{ODM}ItemDef"):
            for origin in item.findall(f"{DEF}Origin"):
                if origin.get("Type") == "Predecessor" or origin.find(f"{ODM}Description") is not None:
                    yield item.get("OID"), description(origin)

    def _item(self, ref):
        return self._by_oid[f"{ODM}ItemDef", ref.get("ItemOID")]

    def _comment(self, element):
        return description(self._by_oid.get((f"{DEF}CommentDef", element.get(f"{DEF}CommentOID"))))

    def _referred(self, element, space, kind, tag):
        return [self._by_oid[space + tag, ref.get(f"{kind}OID")] for ref in element.findall(f"{space}{kind}Ref")]

    def _variable(self, ref):
        item = self._item(ref)
        method, origin = self._by_oid.get((f"{ODM}MethodDef", ref.get("MethodOID"))), item.find(f"{DEF}Origin")
        kind = None if origin is None else origin.get("Type")
        formal = [] if method is None else method.findall(f"{ODM}FormalExpression")
        variable = Variable(
            origin=kind,
            predecessor=description(origin) if kind == "Predecessor" else "",
            text=" ".join(filter(None, [description(method), description(origin), self._comment(item)])),
            has_method=method is not None,
            expressions=[text for each in formal if (text := "".join(each.itertext()).strip())],
            decodes={
                entry.get("CodedValue"): "".join(entry.itertext()).strip()
                for codelist in self._referred(item, ODM, "CodeList", "CodeList")
                for entry in codelist.findall(f"{ODM}CodeListItem")
            },
        )
        for values in self._referred(item, DEF, "ValueList", "ValueListDef"):
            for level in values.findall(f"{ODM}ItemRef"):
                for clause in self._referred(level, DEF, "WhereClause", "WhereClauseDef"):
                    for code in clause.iter(f"{ODM}CheckValue"):
                        variable.levels[code.text] = self._variable(level)
        return variable
