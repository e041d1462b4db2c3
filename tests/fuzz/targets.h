#pragma once

#include "base/error.h"

#include <QByteArrayList>

#include <optional>

namespace billhook::fuzz {

// Each fuzz target has a folder of seeds, named as in main.cpp.
void fuzzEnv(const QByteArray& input);
void fuzzEvents(const QByteArray& input);
void fuzzExports(const QByteArray& input);
void fuzzForms(const QByteArray& input);
void fuzzFramer(const QByteArray& input);
void fuzzRecords(const QByteArray& input);
void fuzzSignature(const QByteArray& input);
void fuzzUsersCsv(const QByteArray& input);

/// Aborts unless `holds` is true, so that libFuzzer keeps the input.
void require(bool holds, const char* property);

/// The input in pieces of this size, of which the last may be shorter.
QByteArrayList piecesOf(const QByteArray& input, qsizetype size);

/// Returns the result of `read`, or nullopt if it throws an Error. Any other exception ends the run.
template <class Read>
auto unlessRefused(Read read) -> std::optional<decltype(read())>
{
    try {
        return read();
    } catch (const Error& error) {
        require(!error.message().isEmpty(), "a refusal says why");
        return std::nullopt;
    }
}

} // namespace billhook::fuzz
