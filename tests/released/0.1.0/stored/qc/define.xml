<?xml version="1.0" encoding="UTF-8"?>
<ODM xmlns="http://www.cdisc.org/ns/odm/v1.3" xmlns:def="http://www.cdisc.org/ns/def/v2.1" xmlns:xlink="http://www.w3.org/1999/xlink" ODMVersion="1.3.2" FileType="Snapshot" FileOID="DEF.OWN" CreationDateTime="2023-11-14T22:13:20+00:00" SourceSystem="adam-engine" SourceSystemVersion="0.1.0" def:Context="Submission">
<Study OID="STUDY.OWN">
<GlobalVariables>
<StudyName>OWN</StudyName><StudyDescription>Every other key</StudyDescription><ProtocolName>OWN</ProtocolName>
</GlobalVariables>
<MetaDataVersion OID="MDV.OWN" Name="OWN analysis datasets" def:DefineVersion="2.1.0">
<def:Standards>
<def:Standard OID="STD.ADAMIG" Name="ADaMIG" Type="IG" Version="1.3" Status="Final"/>
</def:Standards>
<def:ValueListDef OID="VL.ADLB.AVAL">
<ItemRef ItemOID="IT.ADLB.AVAL.ALT" OrderNumber="1" Mandatory="No" MethodOID="MT.ADLB.AVAL.ALT">
<def:WhereClauseRef WhereClauseOID="WC.ADLB.PARAMCD.ALT"/>
</ItemRef>
</def:ValueListDef>
<def:WhereClauseDef OID="WC.ADLB.PARAMCD.ALT">
<RangeCheck Comparator="EQ" SoftHard="Soft" def:ItemOID="IT.ADLB.PARAMCD">
<CheckValue>ALT</CheckValue>
</RangeCheck>
</def:WhereClauseDef>
<ItemGroupDef OID="IG.ADSL" Name="ADSL" SASDatasetName="ADSL" Repeating="No" IsReferenceData="No" Purpose="Analysis" def:Structure="One record per subject" def:StandardOID="STD.ADAMIG" def:ArchiveLocationID="LF.ADSL" def:CommentOID="COM.ADSL">
<Description><TranslatedText xml:lang="en">Subject-Level Analysis Dataset</TranslatedText></Description>
<ItemRef ItemOID="IT.ADSL.STUDYID" OrderNumber="1" Mandatory="Yes"/>
<ItemRef ItemOID="IT.ADSL.USUBJID" OrderNumber="2" Mandatory="Yes" KeySequence="1"/>
<ItemRef ItemOID="IT.ADSL.SUBJID" OrderNumber="3" Mandatory="No"/>
<ItemRef ItemOID="IT.ADSL.SITEID" OrderNumber="4" Mandatory="No"/>
<ItemRef ItemOID="IT.ADSL.AGE" OrderNumber="5" Mandatory="No"/>
<ItemRef ItemOID="IT.ADSL.AGEU" OrderNumber="6" Mandatory="No"/>
<ItemRef ItemOID="IT.ADSL.SEX" OrderNumber="7" Mandatory="No"/>
<ItemRef ItemOID="IT.ADSL.RACE" OrderNumber="8" Mandatory="No"/>
<ItemRef ItemOID="IT.ADSL.SAFFL" OrderNumber="9" Mandatory="No" MethodOID="MT.ADSL.SAFFL"/>
<ItemRef ItemOID="IT.ADSL.HEIGHTBL" OrderNumber="10" Mandatory="No" MethodOID="MT.ADSL.HEIGHTBL"/>
<ItemRef ItemOID="IT.ADSL.ARM" OrderNumber="11" Mandatory="No"/>
<ItemRef ItemOID="IT.ADSL.INVNAM" OrderNumber="12" Mandatory="No"/>
<ItemRef ItemOID="IT.ADSL.TRT01P" OrderNumber="13" Mandatory="No"/>
<ItemRef ItemOID="IT.ADSL.TRTSDT" OrderNumber="14" Mandatory="No" MethodOID="MT.ADSL.TRTSDT"/>
<ItemRef ItemOID="IT.ADSL.TRTSTM" OrderNumber="15" Mandatory="No" MethodOID="MT.ADSL.TRTSTM"/>
<ItemRef ItemOID="IT.ADSL.AGEMTH" OrderNumber="16" Mandatory="No" MethodOID="MT.ADSL.AGEMTH"/>
<ItemRef ItemOID="IT.ADSL.DOSEN" OrderNumber="17" Mandatory="No"/>
<ItemRef ItemOID="IT.ADSL.TRTSDTM" OrderNumber="18" Mandatory="No" MethodOID="MT.ADSL.TRTSDTM"/>
<ItemRef ItemOID="IT.ADSL.TRTEDT" OrderNumber="19" Mandatory="No" MethodOID="MT.ADSL.TRTEDT"/>
<ItemRef ItemOID="IT.ADSL.DOSE" OrderNumber="20" Mandatory="No" MethodOID="MT.ADSL.DOSE"/>
<def:Class Name="SUBJECT LEVEL ANALYSIS DATASET"/>
<def:leaf ID="LF.ADSL" xlink:href="adsl.xpt">
<def:title>adsl.xpt</def:title>
</def:leaf>
</ItemGroupDef>
<ItemGroupDef OID="IG.ADLB" Name="ADLB" SASDatasetName="ADLB" Repeating="Yes" IsReferenceData="No" Purpose="Analysis" def:Structure="One record per subject per PARAMCD per ADT" def:StandardOID="STD.ADAMIG" def:ArchiveLocationID="LF.ADLB" def:CommentOID="COM.ADLB">
<Description><TranslatedText xml:lang="en">Laboratory Analysis Dataset</TranslatedText></Description>
<ItemRef ItemOID="IT.ADLB.STUDYID" OrderNumber="1" Mandatory="Yes"/>
<ItemRef ItemOID="IT.ADLB.USUBJID" OrderNumber="2" Mandatory="Yes" KeySequence="1"/>
<ItemRef ItemOID="IT.ADLB.TRT01P" OrderNumber="3" Mandatory="No"/>
<ItemRef ItemOID="IT.ADLB.TRTSDT" OrderNumber="4" Mandatory="No"/>
<ItemRef ItemOID="IT.ADLB.PARAMCD" OrderNumber="5" Mandatory="Yes" KeySequence="2" MethodOID="MT.ADLB.PARAMCD"/>
<ItemRef ItemOID="IT.ADLB.PARAM" OrderNumber="6" Mandatory="Yes" MethodOID="MT.ADLB.PARAM"/>
<ItemRef ItemOID="IT.ADLB.PARAMN" OrderNumber="7" Mandatory="No" MethodOID="MT.ADLB.PARAMN"/>
<ItemRef ItemOID="IT.ADLB.PARCAT1" OrderNumber="8" Mandatory="No" MethodOID="MT.ADLB.PARCAT1"/>
<ItemRef ItemOID="IT.ADLB.ADT" OrderNumber="9" Mandatory="Yes" KeySequence="3" MethodOID="MT.ADLB.ADT"/>
<ItemRef ItemOID="IT.ADLB.ADY" OrderNumber="10" Mandatory="No" MethodOID="MT.ADLB.ADY"/>
<ItemRef ItemOID="IT.ADLB.AVAL" OrderNumber="11" Mandatory="No"/>
<ItemRef ItemOID="IT.ADLB.BASE" OrderNumber="12" Mandatory="No" MethodOID="MT.ADLB.BASE"/>
<ItemRef ItemOID="IT.ADLB.CHG" OrderNumber="13" Mandatory="No" MethodOID="MT.ADLB.CHG"/>
<ItemRef ItemOID="IT.ADLB.PCHG" OrderNumber="14" Mandatory="No" MethodOID="MT.ADLB.PCHG"/>
<ItemRef ItemOID="IT.ADLB.ABLFL" OrderNumber="15" Mandatory="No" MethodOID="MT.ADLB.ABLFL"/>
<ItemRef ItemOID="IT.ADLB.SRCDOM" OrderNumber="16" Mandatory="No" MethodOID="MT.ADLB.SRCDOM"/>
<ItemRef ItemOID="IT.ADLB.SRCSEQ" OrderNumber="17" Mandatory="No" MethodOID="MT.ADLB.SRCSEQ"/>
<def:Class Name="BASIC DATA STRUCTURE"/>
<def:leaf ID="LF.ADLB" xlink:href="adlb.xpt">
<def:title>adlb.xpt</def:title>
</def:leaf>
</ItemGroupDef>
<ItemGroupDef OID="IG.ADAE" Name="ADAE" SASDatasetName="ADAE" Repeating="Yes" IsReferenceData="No" Purpose="Analysis" def:Structure="One record per subject per AESEQ" def:StandardOID="STD.ADAMIG" def:ArchiveLocationID="LF.ADAE" def:CommentOID="COM.ADAE">
<Description><TranslatedText xml:lang="en">Adverse Events Analysis Dataset</TranslatedText></Description>
<ItemRef ItemOID="IT.ADAE.STUDYID" OrderNumber="1" Mandatory="Yes"/>
<ItemRef ItemOID="IT.ADAE.USUBJID" OrderNumber="2" Mandatory="Yes" KeySequence="1"/>
<ItemRef ItemOID="IT.ADAE.TRT01P" OrderNumber="3" Mandatory="No"/>
<ItemRef ItemOID="IT.ADAE.TRTSDT" OrderNumber="4" Mandatory="No"/>
<ItemRef ItemOID="IT.ADAE.ASTDT" OrderNumber="5" Mandatory="No" MethodOID="MT.ADAE.ASTDT"/>
<ItemRef ItemOID="IT.ADAE.ASTDY" OrderNumber="6" Mandatory="No" MethodOID="MT.ADAE.ASTDY"/>
<ItemRef ItemOID="IT.ADAE.FATALFL" OrderNumber="7" Mandatory="No" MethodOID="MT.ADAE.FATALFL"/>
<ItemRef ItemOID="IT.ADAE.TRTEMFL" OrderNumber="8" Mandatory="No" MethodOID="MT.ADAE.TRTEMFL"/>
<ItemRef ItemOID="IT.ADAE.AETERM" OrderNumber="9" Mandatory="No" MethodOID="MT.ADAE.AETERM"/>
<ItemRef ItemOID="IT.ADAE.AEDECOD" OrderNumber="10" Mandatory="No"/>
<ItemRef ItemOID="IT.ADAE.AEBODSYS" OrderNumber="11" Mandatory="No"/>
<ItemRef ItemOID="IT.ADAE.AESER" OrderNumber="12" Mandatory="No"/>
<ItemRef ItemOID="IT.ADAE.AESEQ" OrderNumber="13" Mandatory="Yes" KeySequence="2"/>
<def:Class Name="OCCURRENCE DATA STRUCTURE">
<def:SubClass Name="ADVERSE EVENT"/>
</def:Class>
<def:leaf ID="LF.ADAE" xlink:href="adae.xpt">
<def:title>adae.xpt</def:title>
</def:leaf>
</ItemGroupDef>
<ItemDef OID="IT.ADSL.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="3">
<Description><TranslatedText xml:lang="en">Study Identifier</TranslatedText></Description>
<def:Origin Type="Predecessor">
<Description><TranslatedText xml:lang="en">DM.STUDYID</TranslatedText></Description>
</def:Origin>
</ItemDef>
<ItemDef OID="IT.ADSL.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="3">
<Description><TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText></Description>
<def:Origin Type="Predecessor">
<Description><TranslatedText xml:lang="en">DM.USUBJID</TranslatedText></Description>
</def:Origin>
</ItemDef>
<ItemDef OID="IT.ADSL.SUBJID" Name="SUBJID" SASFieldName="SUBJID" DataType="text" Length="1">
<Description><TranslatedText xml:lang="en">Subject Identifier for the Study</TranslatedText></Description>
<def:Origin Type="Predecessor">
<Description><TranslatedText xml:lang="en">DM.SUBJID</TranslatedText></Description>
</def:Origin>
</ItemDef>
<ItemDef OID="IT.ADSL.SITEID" Name="SITEID" SASFieldName="SITEID" DataType="text" Length="2">
<Description><TranslatedText xml:lang="en">Study Site Identifier</TranslatedText></Description>
<def:Origin Type="Predecessor">
<Description><TranslatedText xml:lang="en">DM.SITEID</TranslatedText></Description>
</def:Origin>
</ItemDef>
<ItemDef OID="IT.ADSL.AGE" Name="AGE" SASFieldName="AGE" DataType="integer" Length="2">
<Description><TranslatedText xml:lang="en">Age</TranslatedText></Description>
<def:Origin Type="Predecessor">
<Description><TranslatedText xml:lang="en">DM.AGE</TranslatedText></Description>
</def:Origin>
</ItemDef>
<ItemDef OID="IT.ADSL.AGEU" Name="AGEU" SASFieldName="AGEU" DataType="text" Length="5">
<Description><TranslatedText xml:lang="en">Age Units</TranslatedText></Description>
<CodeListRef CodeListOID="CL.ADSL.AGEU"/>
<def:Origin Type="Predecessor">
<Description><TranslatedText xml:lang="en">DM.AGEU</TranslatedText></Description>
</def:Origin>
</ItemDef>
<ItemDef OID="IT.ADSL.SEX" Name="SEX" SASFieldName="SEX" DataType="text" Length="1">
<Description><TranslatedText xml:lang="en">Sex</TranslatedText></Description>
<CodeListRef CodeListOID="CL.ADSL.SEX"/>
<def:Origin Type="Predecessor">
<Description><TranslatedText xml:lang="en">DM.SEX</TranslatedText></Description>
</def:Origin>
</ItemDef>
<ItemDef OID="IT.ADSL.RACE" Name="RACE" SASFieldName="RACE" DataType="text" Length="5">
<Description><TranslatedText xml:lang="en">Race</TranslatedText></Description>
<CodeListRef CodeListOID="CL.ADSL.RACE"/>
<def:Origin Type="Predecessor">
<Description><TranslatedText xml:lang="en">DM.RACE</TranslatedText></Description>
</def:Origin>
</ItemDef>
<ItemDef OID="IT.ADSL.SAFFL" Name="SAFFL" SASFieldName="SAFFL" DataType="text" Length="1">
<Description><TranslatedText xml:lang="en">Safety Population Flag</TranslatedText></Description>
<CodeListRef CodeListOID="CL.ADSL.SAFFL"/>
<def:Origin Type="Derived" Source="Sponsor"/>
</ItemDef>
<ItemDef OID="IT.ADSL.HEIGHTBL" Name="HEIGHTBL" SASFieldName="HEIGHTBL" DataType="text" Length="6">
<Description><TranslatedText xml:lang="en">Baseline Height (cm)</TranslatedText></Description>
<def:Origin Type="Derived" Source="Sponsor"/>
</ItemDef>
<ItemDef OID="IT.ADSL.ARM" Name="ARM" SASFieldName="ARM" DataType="text" Length="7">
<Description><TranslatedText xml:lang="en">Description of Planned Arm</TranslatedText></Description>
<CodeListRef CodeListOID="CL.ADSL.ARM"/>
<def:Origin Type="Predecessor">
<Description><TranslatedText xml:lang="en">DM.ARM</TranslatedText></Description>
</def:Origin>
</ItemDef>
<ItemDef OID="IT.ADSL.INVNAM" Name="INVNAM" SASFieldName="INVNAM" DataType="text" Length="30">
<Description><TranslatedText xml:lang="en">Investigator</TranslatedText></Description>
<def:Origin Type="Predecessor">
<Description><TranslatedText xml:lang="en">DM.INVNAM</TranslatedText></Description>
</def:Origin>
</ItemDef>
<ItemDef OID="IT.ADSL.TRT01P" Name="TRT01P" SASFieldName="TRT01P" DataType="text" Length="7">
<Description><TranslatedText xml:lang="en">Planned Treatment for Period 01</TranslatedText></Description>
<CodeListRef CodeListOID="CL.ADSL.TRT01P"/>
<def:Origin Type="Predecessor">
<Description><TranslatedText xml:lang="en">DM.ARM</TranslatedText></Description>
</def:Origin>
</ItemDef>
<ItemDef OID="IT.ADSL.TRTSDT" Name="TRTSDT" SASFieldName="TRTSDT" DataType="integer" Length="5" def:DisplayFormat="DATE9.">
<Description><TranslatedText xml:lang="en">Date of First Exposure to Treatment</TranslatedText></Description>
<def:Origin Type="Derived" Source="Sponsor"/>
</ItemDef>
<ItemDef OID="IT.ADSL.TRTSTM" Name="TRTSTM" SASFieldName="TRTSTM" DataType="integer" Length="5" def:DisplayFormat="TIME8.">
<Description><TranslatedText xml:lang="en">Time of First Exposure to Treatment</TranslatedText></Description>
<def:Origin Type="Assigned" Source="Sponsor"/>
</ItemDef>
<ItemDef OID="IT.ADSL.AGEMTH" Name="AGEMTH" SASFieldName="AGEMTH" DataType="integer" Length="3">
<Description><TranslatedText xml:lang="en">Age in Months</TranslatedText></Description>
<def:Origin Type="Derived" Source="Sponsor"/>
</ItemDef>
<ItemDef OID="IT.ADSL.DOSEN" Name="DOSEN" SASFieldName="DOSEN" DataType="float" Length="2" SignificantDigits="1">
<Description><TranslatedText xml:lang="en">Dose</TranslatedText></Description>
<def:Origin Type="Predecessor">
<Description><TranslatedText xml:lang="en">ADSL.DOSE</TranslatedText></Description>
</def:Origin>
</ItemDef>
<ItemDef OID="IT.ADSL.TRTSDTM" Name="TRTSDTM" SASFieldName="TRTSDTM" DataType="integer" Length="10" def:DisplayFormat="DATETIME20.">
<Description><TranslatedText xml:lang="en">Datetime of First Exposure to Treatment</TranslatedText></Description>
<def:Origin Type="Derived" Source="Sponsor"/>
</ItemDef>
<ItemDef OID="IT.ADSL.TRTEDT" Name="TRTEDT" SASFieldName="TRTEDT" DataType="integer" Length="5" def:DisplayFormat="DATE9.">
<Description><TranslatedText xml:lang="en">Date of Last Exposure to Treatment</TranslatedText></Description>
<def:Origin Type="Derived" Source="Sponsor"/>
</ItemDef>
<ItemDef OID="IT.ADSL.DOSE" Name="DOSE" SASFieldName="DOSE" DataType="float" Length="2" SignificantDigits="1" def:DisplayFormat="8.2">
<Description><TranslatedText xml:lang="en">Total Dose (mg)</TranslatedText></Description>
<def:Origin Type="Derived" Source="Sponsor"/>
</ItemDef>
<ItemDef OID="IT.ADLB.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="3">
<Description><TranslatedText xml:lang="en">Study Identifier</TranslatedText></Description>
<def:Origin Type="Predecessor">
<Description><TranslatedText xml:lang="en">LB.STUDYID</TranslatedText></Description>
</def:Origin>
</ItemDef>
<ItemDef OID="IT.ADLB.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="3">
<Description><TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText></Description>
<def:Origin Type="Predecessor">
<Description><TranslatedText xml:lang="en">LB.USUBJID</TranslatedText></Description>
</def:Origin>
</ItemDef>
<ItemDef OID="IT.ADLB.TRT01P" Name="TRT01P" SASFieldName="TRT01P" DataType="text" Length="7">
<Description><TranslatedText xml:lang="en">Planned Treatment for Period 01</TranslatedText></Description>
<CodeListRef CodeListOID="CL.ADSL.TRT01P"/>
<def:Origin Type="Predecessor">
<Description><TranslatedText xml:lang="en">ADSL.TRT01P</TranslatedText></Description>
</def:Origin>
</ItemDef>
<ItemDef OID="IT.ADLB.TRTSDT" Name="TRTSDT" SASFieldName="TRTSDT" DataType="integer" Length="5" def:DisplayFormat="DATE9.">
<Description><TranslatedText xml:lang="en">Date of First Exposure to Treatment</TranslatedText></Description>
<def:Origin Type="Predecessor">
<Description><TranslatedText xml:lang="en">ADSL.TRTSDT</TranslatedText></Description>
</def:Origin>
</ItemDef>
<ItemDef OID="IT.ADLB.PARAMCD" Name="PARAMCD" SASFieldName="PARAMCD" DataType="text" Length="3">
<Description><TranslatedText xml:lang="en">Parameter Code</TranslatedText></Description>
<CodeListRef CodeListOID="CL.ADLB.PARAMCD"/>
<def:Origin Type="Derived" Source="Sponsor"/>
</ItemDef>
<ItemDef OID="IT.ADLB.PARAM" Name="PARAM" SASFieldName="PARAM" DataType="text" Length="9">
<Description><TranslatedText xml:lang="en">Parameter</TranslatedText></Description>
<CodeListRef CodeListOID="CL.ADLB.PARAM"/>
<def:Origin Type="Derived" Source="Sponsor"/>
</ItemDef>
<ItemDef OID="IT.ADLB.PARAMN" Name="PARAMN" SASFieldName="PARAMN" DataType="integer" Length="1">
<Description><TranslatedText xml:lang="en">Parameter (N)</TranslatedText></Description>
<CodeListRef CodeListOID="CL.ADLB.PARAMN"/>
<def:Origin Type="Derived" Source="Sponsor"/>
</ItemDef>
<ItemDef OID="IT.ADLB.PARCAT1" Name="PARCAT1" SASFieldName="PARCAT1" DataType="text" Length="5">
<Description><TranslatedText xml:lang="en">Parameter Category 1</TranslatedText></Description>
<CodeListRef CodeListOID="CL.ADLB.PARCAT1"/>
<def:Origin Type="Derived" Source="Sponsor"/>
</ItemDef>
<ItemDef OID="IT.ADLB.ADT" Name="ADT" SASFieldName="ADT" DataType="integer" Length="5" def:DisplayFormat="DATE9.">
<Description><TranslatedText xml:lang="en">Analysis Date</TranslatedText></Description>
<def:Origin Type="Derived" Source="Sponsor"/>
</ItemDef>
<ItemDef OID="IT.ADLB.ADY" Name="ADY" SASFieldName="ADY" DataType="integer" Length="1">
<Description><TranslatedText xml:lang="en">Analysis Relative Day</TranslatedText></Description>
<def:Origin Type="Derived" Source="Sponsor"/>
</ItemDef>
<ItemDef OID="IT.ADLB.AVAL" Name="AVAL" SASFieldName="AVAL" DataType="float" Length="6" SignificantDigits="4">
<Description><TranslatedText xml:lang="en">Analysis Value</TranslatedText></Description>
<def:ValueListRef ValueListOID="VL.ADLB.AVAL"/>
</ItemDef>
<ItemDef OID="IT.ADLB.AVAL.ALT" Name="AVAL" SASFieldName="AVAL" DataType="float" Length="6" SignificantDigits="4">
<Description><TranslatedText xml:lang="en">ALT (U/L)</TranslatedText></Description>
<def:Origin Type="Derived" Source="Sponsor"/>
</ItemDef>
<ItemDef OID="IT.ADLB.BASE" Name="BASE" SASFieldName="BASE" DataType="integer" Length="2">
<Description><TranslatedText xml:lang="en">Baseline Value</TranslatedText></Description>
<def:Origin Type="Derived" Source="Sponsor"/>
</ItemDef>
<ItemDef OID="IT.ADLB.CHG" Name="CHG" SASFieldName="CHG" DataType="float" Length="3" SignificantDigits="1">
<Description><TranslatedText xml:lang="en">Change from Baseline</TranslatedText></Description>
<def:Origin Type="Derived" Source="Sponsor"/>
</ItemDef>
<ItemDef OID="IT.ADLB.PCHG" Name="PCHG" SASFieldName="PCHG" DataType="float" Length="4" SignificantDigits="2">
<Description><TranslatedText xml:lang="en">Percent Change from Baseline</TranslatedText></Description>
<def:Origin Type="Derived" Source="Sponsor"/>
</ItemDef>
<ItemDef OID="IT.ADLB.ABLFL" Name="ABLFL" SASFieldName="ABLFL" DataType="text" Length="1">
<Description><TranslatedText xml:lang="en">Baseline Record Flag</TranslatedText></Description>
<CodeListRef CodeListOID="CL.ADLB.ABLFL"/>
<def:Origin Type="Derived" Source="Sponsor"/>
</ItemDef>
<ItemDef OID="IT.ADLB.SRCDOM" Name="SRCDOM" SASFieldName="SRCDOM" DataType="text" Length="2">
<Description><TranslatedText xml:lang="en">Source Data</TranslatedText></Description>
<CodeListRef CodeListOID="CL.ADLB.SRCDOM"/>
<def:Origin Type="Derived" Source="Sponsor"/>
</ItemDef>
<ItemDef OID="IT.ADLB.SRCSEQ" Name="SRCSEQ" SASFieldName="SRCSEQ" DataType="integer" Length="1">
<Description><TranslatedText xml:lang="en">Source Sequence Number</TranslatedText></Description>
<def:Origin Type="Derived" Source="Sponsor"/>
</ItemDef>
<ItemDef OID="IT.ADAE.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="3">
<Description><TranslatedText xml:lang="en">Study Identifier</TranslatedText></Description>
<def:Origin Type="Predecessor">
<Description><TranslatedText xml:lang="en">AE.STUDYID</TranslatedText></Description>
</def:Origin>
</ItemDef>
<ItemDef OID="IT.ADAE.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="3">
<Description><TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText></Description>
<def:Origin Type="Predecessor">
<Description><TranslatedText xml:lang="en">AE.USUBJID</TranslatedText></Description>
</def:Origin>
</ItemDef>
<ItemDef OID="IT.ADAE.TRT01P" Name="TRT01P" SASFieldName="TRT01P" DataType="text" Length="7">
<Description><TranslatedText xml:lang="en">Planned Treatment for Period 01</TranslatedText></Description>
<CodeListRef CodeListOID="CL.ADSL.TRT01P"/>
<def:Origin Type="Predecessor">
<Description><TranslatedText xml:lang="en">ADSL.TRT01P</TranslatedText></Description>
</def:Origin>
</ItemDef>
<ItemDef OID="IT.ADAE.TRTSDT" Name="TRTSDT" SASFieldName="TRTSDT" DataType="integer" Length="5" def:DisplayFormat="DATE9.">
<Description><TranslatedText xml:lang="en">Date of First Exposure to Treatment</TranslatedText></Description>
<def:Origin Type="Predecessor">
<Description><TranslatedText xml:lang="en">ADSL.TRTSDT</TranslatedText></Description>
</def:Origin>
</ItemDef>
<ItemDef OID="IT.ADAE.ASTDT" Name="ASTDT" SASFieldName="ASTDT" DataType="integer" Length="5" def:DisplayFormat="DATE9.">
<Description><TranslatedText xml:lang="en">Analysis Start Date</TranslatedText></Description>
<def:Origin Type="Derived" Source="Sponsor"/>
</ItemDef>
<ItemDef OID="IT.ADAE.ASTDY" Name="ASTDY" SASFieldName="ASTDY" DataType="integer" Length="1">
<Description><TranslatedText xml:lang="en">Analysis Start Relative Day</TranslatedText></Description>
<def:Origin Type="Derived" Source="Sponsor"/>
</ItemDef>
<ItemDef OID="IT.ADAE.FATALFL" Name="FATALFL" SASFieldName="FATALFL" DataType="text" Length="1">
<Description><TranslatedText xml:lang="en">Led to Death Flag</TranslatedText></Description>
<def:Origin Type="Derived" Source="Sponsor"/>
</ItemDef>
<ItemDef OID="IT.ADAE.TRTEMFL" Name="TRTEMFL" SASFieldName="TRTEMFL" DataType="text" Length="1">
<Description><TranslatedText xml:lang="en">Treatment Emergent Analysis Flag</TranslatedText></Description>
<CodeListRef CodeListOID="CL.ADAE.TRTEMFL"/>
<def:Origin Type="Derived" Source="Sponsor"/>
</ItemDef>
<ItemDef OID="IT.ADAE.AETERM" Name="AETERM" SASFieldName="AETERM" DataType="text" Length="6">
<Description><TranslatedText xml:lang="en">Reported Term for the Adverse Event</TranslatedText></Description>
<def:Origin Type="Derived" Source="Sponsor"/>
</ItemDef>
<ItemDef OID="IT.ADAE.AEDECOD" Name="AEDECOD" SASFieldName="AEDECOD" DataType="text" Length="6">
<Description><TranslatedText xml:lang="en">Dictionary-Derived Term</TranslatedText></Description>
<def:Origin Type="Predecessor">
<Description><TranslatedText xml:lang="en">AE.AEDECOD</TranslatedText></Description>
</def:Origin>
</ItemDef>
<ItemDef OID="IT.ADAE.AEBODSYS" Name="AEBODSYS" SASFieldName="AEBODSYS" DataType="text" Length="7">
<Description><TranslatedText xml:lang="en">Body System or Organ Class</TranslatedText></Description>
<def:Origin Type="Predecessor">
<Description><TranslatedText xml:lang="en">AE.AEBODSYS</TranslatedText></Description>
</def:Origin>
</ItemDef>
<ItemDef OID="IT.ADAE.AESER" Name="AESER" SASFieldName="AESER" DataType="text" Length="1">
<Description><TranslatedText xml:lang="en">Serious Event</TranslatedText></Description>
<CodeListRef CodeListOID="CL.ADAE.AESER"/>
<def:Origin Type="Predecessor">
<Description><TranslatedText xml:lang="en">AE.AESER</TranslatedText></Description>
</def:Origin>
</ItemDef>
<ItemDef OID="IT.ADAE.AESEQ" Name="AESEQ" SASFieldName="AESEQ" DataType="integer" Length="1">
<Description><TranslatedText xml:lang="en">Sequence Number</TranslatedText></Description>
<def:Origin Type="Predecessor">
<Description><TranslatedText xml:lang="en">AE.AESEQ</TranslatedText></Description>
</def:Origin>
</ItemDef>
<CodeList OID="CL.ADAE.AESER" Name="Serious Event (ADAE.AESER)" DataType="text" def:IsNonStandard="Yes">
<EnumeratedItem CodedValue="N" OrderNumber="1"/>
<EnumeratedItem CodedValue="Y" OrderNumber="2"/>
</CodeList>
<CodeList OID="CL.ADAE.TRTEMFL" Name="Treatment Emergent Analysis Flag (ADAE.TRTEMFL)" DataType="text" def:IsNonStandard="Yes">
<EnumeratedItem CodedValue="Y" OrderNumber="1"/>
</CodeList>
<CodeList OID="CL.ADLB.ABLFL" Name="Baseline Record Flag (ADLB.ABLFL)" DataType="text" def:IsNonStandard="Yes">
<EnumeratedItem CodedValue="Y" OrderNumber="1"/>
</CodeList>
<CodeList OID="CL.ADLB.PARAM" Name="Parameter (ADLB.PARAM)" DataType="text" def:IsNonStandard="Yes">
<EnumeratedItem CodedValue="ALT (U/L)" OrderNumber="1"/>
</CodeList>
<CodeList OID="CL.ADLB.PARAMCD" Name="Parameter Code (ADLB.PARAMCD)" DataType="text" def:IsNonStandard="Yes">
<CodeListItem CodedValue="ALT" OrderNumber="1">
<Decode><TranslatedText xml:lang="en">ALT (U/L)</TranslatedText></Decode>
</CodeListItem>
</CodeList>
<CodeList OID="CL.ADLB.PARAMN" Name="Parameter (N) (ADLB.PARAMN)" DataType="integer" def:IsNonStandard="Yes">
<CodeListItem CodedValue="1" OrderNumber="1">
<Decode><TranslatedText xml:lang="en">ALT (U/L)</TranslatedText></Decode>
</CodeListItem>
</CodeList>
<CodeList OID="CL.ADLB.PARCAT1" Name="Parameter Category 1 (ADLB.PARCAT1)" DataType="text" def:IsNonStandard="Yes">
<EnumeratedItem CodedValue="Liver" OrderNumber="1"/>
</CodeList>
<CodeList OID="CL.ADLB.SRCDOM" Name="Source Data (ADLB.SRCDOM)" DataType="text" def:IsNonStandard="Yes">
<EnumeratedItem CodedValue="LB" OrderNumber="1"/>
</CodeList>
<CodeList OID="CL.ADSL.AGEU" Name="Age Units (ADSL.AGEU)" DataType="text" def:IsNonStandard="Yes">
<EnumeratedItem CodedValue="YEARS" OrderNumber="1"/>
</CodeList>
<CodeList OID="CL.ADSL.ARM" Name="Description of Planned Arm (ADSL.ARM)" DataType="text" def:IsNonStandard="Yes">
<EnumeratedItem CodedValue="Drug" OrderNumber="1"/>
<EnumeratedItem CodedValue="Placebo" OrderNumber="2"/>
</CodeList>
<CodeList OID="CL.ADSL.RACE" Name="Race (ADSL.RACE)" DataType="text" def:IsNonStandard="Yes">
<EnumeratedItem CodedValue="ASIAN" OrderNumber="1"/>
<EnumeratedItem CodedValue="WHITE" OrderNumber="2"/>
</CodeList>
<CodeList OID="CL.ADSL.SAFFL" Name="Safety Population Flag (ADSL.SAFFL)" DataType="text" def:IsNonStandard="Yes">
<EnumeratedItem CodedValue="Y" OrderNumber="1"/>
</CodeList>
<CodeList OID="CL.ADSL.SEX" Name="Sex (ADSL.SEX)" DataType="text" def:IsNonStandard="Yes">
<EnumeratedItem CodedValue="F" OrderNumber="1"/>
<EnumeratedItem CodedValue="M" OrderNumber="2"/>
</CodeList>
<CodeList OID="CL.ADSL.TRT01P" Name="Planned Treatment for Period 01 (ADSL.TRT01P)" DataType="text" def:IsNonStandard="Yes">
<EnumeratedItem CodedValue="Drug" OrderNumber="1"/>
<EnumeratedItem CodedValue="Placebo" OrderNumber="2"/>
</CodeList>
<MethodDef OID="MT.ADSL.SAFFL" Name="Derivation of ADSL.SAFFL" Type="Computation">
<Description><TranslatedText xml:lang="en">yn(present(TRTSDT)).</TranslatedText></Description>
</MethodDef>
<MethodDef OID="MT.ADSL.HEIGHTBL" Name="Derivation of ADSL.HEIGHTBL" Type="Computation">
<Description><TranslatedText xml:lang="en">HEIGHT.
text(HEIGHTBL).</TranslatedText></Description>
</MethodDef>
<MethodDef OID="MT.ADSL.TRTSDT" Name="Derivation of ADSL.TRTSDT" Type="Computation">
<Description><TranslatedText xml:lang="en">min(date(EXSTDTC)), over the records of EX with the same USUBJID.
TRTSDT + 1 where USUBJID == "S-2".</TranslatedText></Description>
</MethodDef>
<MethodDef OID="MT.ADSL.TRTSTM" Name="Derivation of ADSL.TRTSTM" Type="Computation">
<Description><TranslatedText xml:lang="en">time("08:30").</TranslatedText></Description>
</MethodDef>
<MethodDef OID="MT.ADSL.AGEMTH" Name="Derivation of ADSL.AGEMTH" Type="Computation">
<Description><TranslatedText xml:lang="en">AGE in months.</TranslatedText></Description>
</MethodDef>
<MethodDef OID="MT.ADSL.TRTSDTM" Name="Derivation of ADSL.TRTSDTM" Type="Computation">
<Description><TranslatedText xml:lang="en">datetime(concat(TRTSDT, "T08:30")).</TranslatedText></Description>
</MethodDef>
<MethodDef OID="MT.ADSL.TRTEDT" Name="Derivation of ADSL.TRTEDT" Type="Computation">
<Description><TranslatedText xml:lang="en">max(date(EXSTDTC)), over the records of EX with the same USUBJID.</TranslatedText></Description>
</MethodDef>
<MethodDef OID="MT.ADSL.DOSE" Name="Derivation of ADSL.DOSE" Type="Computation">
<Description><TranslatedText xml:lang="en">sum(EXDOSE), over the records of EX with the same USUBJID.</TranslatedText></Description>
</MethodDef>
<MethodDef OID="MT.ADLB.PARAMCD" Name="Derivation of ADLB.PARAMCD" Type="Computation">
<Description><TranslatedText xml:lang="en">LBTESTCD, or the study's code for that test.</TranslatedText></Description>
</MethodDef>
<MethodDef OID="MT.ADLB.PARAM" Name="Derivation of ADLB.PARAM" Type="Computation">
<Description><TranslatedText xml:lang="en">The study's label for the parameter, else LBTEST with its unit.</TranslatedText></Description>
</MethodDef>
<MethodDef OID="MT.ADLB.PARAMN" Name="Derivation of ADLB.PARAMN" Type="Computation">
<Description><TranslatedText xml:lang="en">As the study's parameters give it for PARAMCD.</TranslatedText></Description>
</MethodDef>
<MethodDef OID="MT.ADLB.PARCAT1" Name="Derivation of ADLB.PARCAT1" Type="Computation">
<Description><TranslatedText xml:lang="en">As the study's parameters give it for PARAMCD.</TranslatedText></Description>
</MethodDef>
<MethodDef OID="MT.ADLB.ADT" Name="Derivation of ADLB.ADT" Type="Computation">
<Description><TranslatedText xml:lang="en">The date of LBDTC, if it is complete.</TranslatedText></Description>
</MethodDef>
<MethodDef OID="MT.ADLB.ADY" Name="Derivation of ADLB.ADY" Type="Computation">
<Description><TranslatedText xml:lang="en">The study day of ADT; TRTSDT is day 1, and there is no day 0.</TranslatedText></Description>
</MethodDef>
<MethodDef OID="MT.ADLB.AVAL.ALT" Name="Derivation of ADLB.AVAL.ALT" Type="Computation">
<Description><TranslatedText xml:lang="en">LBSTRESN, in the parameter's unit.
AVAL + 0.0001.</TranslatedText></Description>
</MethodDef>
<MethodDef OID="MT.ADLB.BASE" Name="Derivation of ADLB.BASE" Type="Computation">
<Description><TranslatedText xml:lang="en">AVAL of the record with ABLFL.</TranslatedText></Description>
</MethodDef>
<MethodDef OID="MT.ADLB.CHG" Name="Derivation of ADLB.CHG" Type="Computation">
<Description><TranslatedText xml:lang="en">AVAL - BASE after baseline.</TranslatedText></Description>
</MethodDef>
<MethodDef OID="MT.ADLB.PCHG" Name="Derivation of ADLB.PCHG" Type="Computation">
<Description><TranslatedText xml:lang="en">100 * CHG / BASE; missing if BASE is 0.
round(PCHG, 2).</TranslatedText></Description>
</MethodDef>
<MethodDef OID="MT.ADLB.ABLFL" Name="Derivation of ADLB.ABLFL" Type="Computation">
<Description><TranslatedText xml:lang="en">Y on one record per subject and parameter with a result where ADY &lt;= 1: the latest date.</TranslatedText></Description>
</MethodDef>
<MethodDef OID="MT.ADLB.SRCDOM" Name="Derivation of ADLB.SRCDOM" Type="Computation">
<Description><TranslatedText xml:lang="en">LB and the record's LBSEQ.</TranslatedText></Description>
</MethodDef>
<MethodDef OID="MT.ADLB.SRCSEQ" Name="Derivation of ADLB.SRCSEQ" Type="Computation">
<Description><TranslatedText xml:lang="en">LB and the record's LBSEQ.</TranslatedText></Description>
</MethodDef>
<MethodDef OID="MT.ADAE.ASTDT" Name="Derivation of ADAE.ASTDT" Type="Computation">
<Description><TranslatedText xml:lang="en">The date of AESTDTC, if it is complete.</TranslatedText></Description>
</MethodDef>
<MethodDef OID="MT.ADAE.ASTDY" Name="Derivation of ADAE.ASTDY" Type="Computation">
<Description><TranslatedText xml:lang="en">The study day of ASTDT; TRTSDT is day 1, and there is no day 0.</TranslatedText></Description>
</MethodDef>
<MethodDef OID="MT.ADAE.FATALFL" Name="Derivation of ADAE.FATALFL" Type="Computation">
<Description><TranslatedText xml:lang="en">flag(AESDTH == "Y").</TranslatedText></Description>
</MethodDef>
<MethodDef OID="MT.ADAE.TRTEMFL" Name="Derivation of ADAE.TRTEMFL" Type="Computation">
<Description><TranslatedText xml:lang="en">Y if ASTDT is on or after TRTSDT. An event with no onset is emergent.</TranslatedText></Description>
</MethodDef>
<MethodDef OID="MT.ADAE.AETERM" Name="Derivation of ADAE.AETERM" Type="Computation">
<Description><TranslatedText xml:lang="en">title(AETERM).</TranslatedText></Description>
</MethodDef>
<def:CommentDef OID="COM.ADSL">
<Description><TranslatedText xml:lang="en">One record per record of DM.</TranslatedText></Description>
</def:CommentDef>
<def:CommentDef OID="COM.ADLB">
<Description><TranslatedText xml:lang="en">One record per record of LB.</TranslatedText></Description>
</def:CommentDef>
<def:CommentDef OID="COM.ADAE">
<Description><TranslatedText xml:lang="en">One record per record of AE.
Only records where AESEQ == 1.</TranslatedText></Description>
</def:CommentDef>
</MetaDataVersion>
</Study>
</ODM>
