/** What every structure shares at query time: the range asked for and the scratch it answers to. */
package dev.gamut.internal.query;
