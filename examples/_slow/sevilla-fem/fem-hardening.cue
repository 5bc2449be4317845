// The same stages by finite elements: Hardening Soil, with the moduli of fem-small.cue.
package design

structures: basement: fem: hardening: {model: "hardening-soil", drainage: "undrained-a"}
