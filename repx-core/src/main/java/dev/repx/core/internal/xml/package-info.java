/** RepX as a stream: from StAX events straight to objects, and back. Not API. */
package dev.repx.core.internal.xml;
