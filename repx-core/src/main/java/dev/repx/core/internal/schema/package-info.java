/** What the metadata says about files, written down for editors and for people. */
package dev.repx.core.internal.schema;
