"""define.xml, version 2.1."""

import re
from collections.abc import Mapping

from lxml import etree
from lxml.etree import _Element as Element

from adam.io.dataset_json.write import dataset_oid, variable_oid
from adam.io.define import DEFINE, ODM
from adam.io.legible import legible
from adam.metadata.model import EXPRESSION_CONTEXT, STANDARD, Codelist, Group, Item, Metadata, study_oids

_SAS_NAME = re.compile(r"[A-Za-z_][A-Za-z0-9_]{0,7}")
_STANDARD_OID = "STD.ADAMIG"
_NAMESPACES = {None: ODM, "def": DEFINE["2.1"], "xlink": "http://www.w3.org/1999/xlink"}
_ODM, _DEF, _XLINK = (f"{{{each}}}" for each in _NAMESPACES.values())
_ENGLISH = {"{http://www.w3.org/XML/1998/namespace}lang": "en"}

Attributes = Mapping[str, str | int | None]


def define_xml(metadata: Metadata, version: str) -> bytes:
    study_oid, metadata_oid = study_oids(metadata.study)
    about = {
        "ODMVersion": "1.3.2",
        "FileType": "Snapshot",
        "FileOID": f"DEF.{metadata.study}",
        "CreationDateTime": metadata.created.isoformat(timespec="seconds"),
        "SourceSystem": "adam-engine",
        "SourceSystemVersion": version,
        _DEF + "Context": "Submission" if all(group.file for group in metadata.groups) else "Other",
    }
    root = etree.Element(_ODM + "ODM", _stated(about), _NAMESPACES)  # type: ignore[arg-type]  # stubs lack the None key
    study = _add(root, _ODM + "Study", {"OID": study_oid})
    names = _add(study, _ODM + "GlobalVariables", {})
    _add(names, _ODM + "StudyName", {}, metadata.study)
    _add(names, _ODM + "StudyDescription", {}, metadata.title or metadata.study)
    _add(names, _ODM + "ProtocolName", {}, metadata.study)
    about = {"OID": metadata_oid, "Name": f"{metadata.study} analysis datasets", _DEF + "DefineVersion": "2.1.0"}
    _definitions(_add(study, _ODM + "MetaDataVersion", about), metadata)
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + etree.tostring(root, encoding="UTF-8", pretty_print=True)


def _definitions(parent: Element, metadata: Metadata) -> None:
    """In the order that the schema asks for."""
    standard = {"OID": _STANDARD_OID, "Name": STANDARD[0], "Type": "IG", "Version": STANDARD[1], "Status": "Final"}
    _add(_add(parent, _DEF + "Standards", {}), _DEF + "Standard", standard)
    items = metadata.items
    for item in items:
        if item.values:
            _value_list(parent, item)
    for group in metadata.groups:
        _where_clauses(parent, group)
    for group in metadata.groups:
        _item_group(parent, group)
    for item in items:
        _item(parent, item)
    for codelist in metadata.codelists:
        _codelist(parent, codelist)
    for item in items:
        if item.method:
            _method(parent, item)
    for group in metadata.groups:
        _description(_add(parent, _DEF + "CommentDef", {"OID": f"COM.{group.name}"}), group.comment)


def _stated(attributes: Attributes) -> dict[str, str]:
    return {key: legible(str(value)) for key, value in attributes.items() if value is not None}


def _add(parent: Element, name: str, attributes: Attributes, text: str = "") -> Element:
    """Attributes that are None are left out, and control characters, which lxml refuses, are spelled out."""
    element = etree.SubElement(parent, name, _stated(attributes))
    if text:
        element.text = legible(text)
    return element


def _description(parent: Element, text: str, name: str = "Description") -> None:
    etree.SubElement(etree.SubElement(parent, _ODM + name), _ODM + "TranslatedText", _ENGLISH).text = legible(text)


def _yes_no(truth: bool) -> str:
    return "Yes" if truth else "No"


def _sas_name(name: str) -> str | None:
    return name if _SAS_NAME.fullmatch(name) else None


def _reference(parent: Element, item: Item, position: int, key: int | None = None) -> Element:
    attributes: Attributes = {
        "ItemOID": variable_oid(*item.id.split(".", 1)),
        "OrderNumber": position,
        "Mandatory": _yes_no(item.mandatory),
        "KeySequence": key,
        "MethodOID": f"MT.{item.id}" if item.method else None,
    }
    return _add(parent, _ODM + "ItemRef", attributes)


def _where_oid(item: Item) -> str:
    return f"WC.{item.id.partition('.')[0]}.PARAMCD.{item.parameter}"


def _value_list(parent: Element, item: Item) -> None:
    element = _add(parent, _DEF + "ValueListDef", {"OID": f"VL.{item.id}"})
    for at, each in enumerate(item.values, 1):
        _add(_reference(element, each, at), _DEF + "WhereClauseRef", {"WhereClauseOID": _where_oid(each)})


def _where_clauses(parent: Element, group: Group) -> None:
    check = {"Comparator": "EQ", "SoftHard": "Soft", _DEF + "ItemOID": variable_oid(group.name, "PARAMCD")}
    for oid, code in {_where_oid(each): each.parameter for item in group.items for each in item.values}.items():
        clause = _add(parent, _DEF + "WhereClauseDef", {"OID": oid})
        _add(_add(clause, _ODM + "RangeCheck", check), _ODM + "CheckValue", {}, code)


def _item_group(parent: Element, group: Group) -> None:
    keys, leaf = {name: at for at, name in enumerate(group.keys, 1)}, f"LF.{group.name}" if group.file else None
    attributes = {
        "OID": dataset_oid(group.name),
        "Name": group.name,
        "SASDatasetName": _sas_name(group.name),
        "Repeating": _yes_no(group.repeating),
        "IsReferenceData": "No",
        "Purpose": "Analysis",
        _DEF + "Structure": group.structure,
        _DEF + "StandardOID": _STANDARD_OID,
        _DEF + "ArchiveLocationID": leaf,
        _DEF + "CommentOID": f"COM.{group.name}",
        _DEF + "HasNoData": None if group.records else "Yes",
    }
    element = _add(parent, _ODM + "ItemGroupDef", attributes)
    _description(element, group.label)
    for at, item in enumerate(group.items, 1):
        _reference(element, item, at, keys.get(item.name))
    dataset_class = _add(element, _DEF + "Class", {"Name": group.dataset_class})
    if group.subclass:
        _add(dataset_class, _DEF + "SubClass", {"Name": group.subclass})
    if leaf:
        _add(_add(element, _DEF + "leaf", {"ID": leaf, _XLINK + "href": group.file}), _DEF + "title", {}, group.file)


def _item(parent: Element, item: Item) -> None:
    attributes: Attributes = {
        "OID": variable_oid(*item.id.split(".", 1)),
        "Name": item.name,
        "SASFieldName": _sas_name(item.name),
        "DataType": item.data_type,
        "Length": item.length,
        "SignificantDigits": item.decimals,
        _DEF + "DisplayFormat": item.format or None,
    }
    element = _add(parent, _ODM + "ItemDef", attributes)
    _description(element, item.label)
    if item.codelist:
        _add(element, _ODM + "CodeListRef", {"CodeListOID": f"CL.{item.codelist.id}"})
    if item.predecessor:
        _description(_add(element, _DEF + "Origin", {"Type": "Predecessor"}), item.predecessor)
    elif item.origin:
        _add(element, _DEF + "Origin", {"Type": item.origin.type, "Source": "Sponsor"})
    if item.values:
        _add(element, _DEF + "ValueListRef", {"ValueListOID": f"VL.{item.id}"})


def _codelist(parent: Element, codelist: Codelist) -> None:
    attributes = {
        "OID": f"CL.{codelist.id}",
        "Name": codelist.name,
        "DataType": codelist.data_type,
        _DEF + "IsNonStandard": "Yes",
    }
    element = _add(parent, _ODM + "CodeList", attributes)
    for at, (value, decode) in enumerate(codelist.terms, 1):
        term: Attributes = {"CodedValue": value, "OrderNumber": at}
        if decode:
            _description(_add(element, _ODM + "CodeListItem", term), decode, "Decode")
        else:
            _add(element, _ODM + "EnumeratedItem", term)


def _method(parent: Element, item: Item) -> None:
    attributes = {"OID": f"MT.{item.id}", "Name": f"Derivation of {item.id}", "Type": "Computation"}
    element = _add(parent, _ODM + "MethodDef", attributes)
    _description(element, item.method)
    if item.expression:
        _add(element, _ODM + "FormalExpression", {"Context": EXPRESSION_CONTEXT}, item.expression)
