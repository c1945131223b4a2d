/** What is stored of each type, derived from its properties and shared by all formats. Not API. */
package dev.repx.core.internal.model;
