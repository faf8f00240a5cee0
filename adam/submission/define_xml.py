"""define.xml, version 2.1."""

import re
from collections.abc import Iterator

from adam.io.dataset_json.write import dataset_oid, variable_oid
from adam.io.define import DEFINE, ODM
from adam.metadata.model import STANDARD, Codelist, Group, Item, Metadata, study_oids
from adam.submission.markup import Markup, block, tag

_SAS_NAME = re.compile(r"[A-Za-z_][A-Za-z0-9_]{0,7}")
_STANDARD_OID = "STD.ADAMIG"


def define_xml(metadata: Metadata, version: str) -> bytes:
    study_oid, metadata_oid = study_oids(metadata.study)
    standard = block(
        "def:Standard", OID=_STANDARD_OID, Name=STANDARD[0], Type="IG", Version=STANDARD[1], Status="Final"
    )
    items = metadata.items
    definitions = block(
        "MetaDataVersion",
        block("def:Standards", standard),
        (_value_list(item) for item in items if item.values),
        (clause for group in metadata.groups for clause in _where_clauses(group)),
        map(_item_group, metadata.groups),
        map(_item, items),
        map(_codelist, metadata.codelists),
        (_method(item) for item in items if item.method),
        (block("def:CommentDef", _description(each.comment), OID=f"COM.{each.name}") for each in metadata.groups),
        OID=metadata_oid,
        Name=f"{metadata.study} analysis datasets",
        def__DefineVersion="2.1.0",
    )
    names = {"StudyName": metadata.study, "StudyDescription": metadata.title, "ProtocolName": metadata.study}
    about = block("GlobalVariables", (tag(name, text or metadata.study) for name, text in names.items()))
    document = block(
        "ODM",
        block("Study", about, definitions, OID=study_oid),
        xmlns=ODM,
        xmlns__def=DEFINE["2.1"],
        xmlns__xlink="http://www.w3.org/1999/xlink",
        ODMVersion="1.3.2",
        FileType="Snapshot",
        FileOID=f"DEF.{metadata.study}",
        CreationDateTime=metadata.created.isoformat(timespec="seconds"),
        SourceSystem="adam-engine",
        SourceSystemVersion=version,
        def__Context="Submission" if all(group.file for group in metadata.groups) else "Other",
    )
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{document}'.encode()


def _description(text: str, name: str = "Description") -> Markup:
    return Markup(tag(name, tag("TranslatedText", text, xml__lang="en")) + "\n")


def _yes_no(truth: bool) -> str:
    return "Yes" if truth else "No"


def _sas_name(name: str) -> str | None:
    return name if _SAS_NAME.fullmatch(name) else None


def _reference(item: Item, position: int, *children: Markup, key: int | None = None) -> Markup:
    return block(
        "ItemRef",
        children,
        ItemOID=variable_oid(*item.id.split(".", 1)),
        OrderNumber=position,
        Mandatory=_yes_no(item.mandatory),
        KeySequence=key,
        MethodOID=f"MT.{item.id}" if item.method else None,
    )


def _where_oid(item: Item) -> str:
    return f"WC.{item.id.partition('.')[0]}.PARAMCD.{item.parameter}"


def _value_list(item: Item) -> Markup:
    references = (
        _reference(each, at, block("def:WhereClauseRef", WhereClauseOID=_where_oid(each)))
        for at, each in enumerate(item.values, 1)
    )
    return block("def:ValueListDef", references, OID=f"VL.{item.id}")


def _where_clauses(group: Group) -> Iterator[Markup]:
    paramcd = variable_oid(group.name, "PARAMCD")
    for oid, code in {_where_oid(each): each.parameter for item in group.items for each in item.values}.items():
        check = block("RangeCheck", tag("CheckValue", code), Comparator="EQ", SoftHard="Soft", def__ItemOID=paramcd)
        yield block("def:WhereClauseDef", check, OID=oid)


def _item_group(group: Group) -> Markup:
    keys, leaf = {name: at for at, name in enumerate(group.keys, 1)}, f"LF.{group.name}" if group.file else None
    return block(
        "ItemGroupDef",
        _description(group.label),
        (_reference(item, at, key=keys.get(item.name)) for at, item in enumerate(group.items, 1)),
        block("def:Class", group.subclass and block("def:SubClass", Name=group.subclass), Name=group.dataset_class),
        leaf and block("def:leaf", tag("def:title", group.file), ID=leaf, xlink__href=group.file),
        OID=dataset_oid(group.name),
        Name=group.name,
        SASDatasetName=_sas_name(group.name),
        Repeating=_yes_no(group.repeating),
        IsReferenceData="No",
        Purpose="Analysis",
        def__Structure=group.structure,
        def__StandardOID=_STANDARD_OID,
        def__ArchiveLocationID=leaf,
        def__CommentOID=f"COM.{group.name}",
        def__HasNoData=None if group.records else "Yes",
    )


def _origin(item: Item) -> Markup:
    if item.predecessor:
        return block("def:Origin", _description(item.predecessor), Type="Predecessor")
    return block("def:Origin", Type=item.origin and item.origin.type, Source="Sponsor")


def _item(item: Item) -> Markup:
    return block(
        "ItemDef",
        _description(item.label),
        block("CodeListRef", CodeListOID=f"CL.{item.codelist.id}") if item.codelist else None,
        _origin(item) if item.origin else None,
        block("def:ValueListRef", ValueListOID=f"VL.{item.id}") if item.values else None,
        OID=variable_oid(*item.id.split(".", 1)),
        Name=item.name,
        SASFieldName=_sas_name(item.name),
        DataType=item.data_type,
        Length=item.length,
        SignificantDigits=item.decimals,
        def__DisplayFormat=item.format or None,
    )


def _codelist(codelist: Codelist) -> Markup:
    terms = (
        block("CodeListItem", _description(decode, "Decode"), CodedValue=value, OrderNumber=at)
        if decode
        else block("EnumeratedItem", CodedValue=value, OrderNumber=at)
        for at, (value, decode) in enumerate(codelist.terms, 1)
    )
    oid = f"CL.{codelist.id}"
    return block("CodeList", terms, OID=oid, Name=codelist.name, DataType=codelist.data_type, def__IsNonStandard="Yes")


def _method(item: Item) -> Markup:
    name = f"Derivation of {item.id}"
    return block("MethodDef", _description(item.method), OID=f"MT.{item.id}", Name=name, Type="Computation")
