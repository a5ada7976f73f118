<!--
  The volume is 2, food is held at 6/2 = 3, crowding is 1/3, and x2 is an amount.
  x1' = (2*0.1*3*x1 - x1^2/3 - 0.1*x1*x2)/2,  x2' = 3*0.1*x1*x2 - 0.25*x2,  x3' = x3 - x3^2.
-->
<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1">
  <model id="m" name="a pond">
    <listOfFunctionDefinitions>
      <functionDefinition id="product"><math><lambda>
        <bvar><ci>x2</ci></bvar><bvar><ci>k</ci></bvar>
        <apply><times/><ci>x2</ci><ci>k</ci></apply>
      </lambda></math></functionDefinition>
      <functionDefinition id="square"><math><lambda>
        <bvar><ci>u</ci></bvar><apply><times/><ci>u</ci><ci>u</ci></apply>
      </lambda></math></functionDefinition>
    </listOfFunctionDefinitions>
    <listOfCompartments><compartment id="pond" size="2"/></listOfCompartments>
    <listOfSpecies>
      <species id="x1" name="algae" compartment="pond" initialConcentration="1"/>
      <species id="x2" compartment="pond" hasOnlySubstanceUnits="true"/>
      <species id="food" compartment="pond" initialAmount="6" boundaryCondition="true"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="k" value="0.1"/>
      <parameter id="crowding" value="99"/>
      <parameter id="meetings"/>
      <parameter id="x3" value="1"/>
    </listOfParameters>
    <listOfInitialAssignments>
      <initialAssignment symbol="crowding"><math><cn type="rational">1<sep/>3</cn></math></initialAssignment>
    </listOfInitialAssignments>
    <listOfRules>
      <assignmentRule variable="meetings"><math>
        <apply><ci>product</ci><ci>x1</ci><ci>x2</ci></apply>
      </math></assignmentRule>
      <rateRule variable="x3"><math>
        <apply><minus/><ci>x3</ci><apply><ci>square</ci><ci>x3</ci></apply></apply>
      </math></rateRule>
    </listOfRules>
    <listOfReactions>
      <reaction id="birth">
        <listOfReactants>
          <speciesReference species="food" stoichiometry="1"/>
          <speciesReference species="x1" stoichiometry="1"/>
        </listOfReactants>
        <listOfProducts><speciesReference species="x1" stoichiometry="2"/></listOfProducts>
        <kineticLaw><math>
          <apply><times/><ci>pond</ci><ci>k</ci><ci>food</ci><ci>x1</ci></apply>
        </math></kineticLaw>
      </reaction>
      <reaction id="shading">
        <listOfReactants><speciesReference species="x1" stoichiometry="1"/></listOfReactants>
        <kineticLaw><math>
          <apply><times/><ci>crowding</ci><apply><power/><ci>x1</ci><cn type="integer">2</cn></apply></apply>
        </math></kineticLaw>
      </reaction>
      <reaction id="grazing">
        <listOfReactants><speciesReference species="x1" stoichiometry="1"/></listOfReactants>
        <listOfProducts><speciesReference id="yield" species="x2" stoichiometry="3"/></listOfProducts>
        <kineticLaw><math>
          <apply><times/><cn type="e-notation"> 1 <sep/> -1 </cn><ci>meetings</ci></apply>
        </math></kineticLaw>
      </reaction>
      <reaction id="death">
        <listOfReactants><speciesReference species="x2" stoichiometry="1"/></listOfReactants>
        <kineticLaw>
          <math><apply><times/><ci>k</ci><ci>x2</ci></apply></math>
          <listOfLocalParameters><localParameter id="k" value="0.25"/></listOfLocalParameters>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
