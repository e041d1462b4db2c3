#pragma once

#include "base/refused.h"

#include <optional>

namespace billhook::store {

/// The database itself failed: it is full, locked, damaged or gone. The transaction is lost.
class StorageError : public Error {
public:
    explicit StorageError(const QString& cause)
        : Error(Text::tr("The workspace's database failed: %1").arg(cause))
    {
    }

protected:
    explicit StorageError(const Error& worded) : Error(worded) {}
};

/// The database is healthy, but rejected one statement. Only the innermost `write` is rolled back.
class StatementRejected : public StorageError {
public:
    explicit StatementRejected(const QString& message) : StorageError(Error(message)) {}
};

/// A newer Billhook has upgraded the workspace, so this one must not use it.
class OutdatedProgram : public StorageError {
public:
    explicit OutdatedProgram(const QString& message) : StorageError(Error(message)) {}
};

/// Returns the message of the Error that `work` threw, if any, so that one bad object never stops a run.
/// Rethrows a StorageError.
template <class Work>
std::optional<QString> problemWith(const Work& work)
{
    try {
        work();
        return std::nullopt;
    } catch (const StorageError&) {
        throw;
    } catch (const Error& error) {
        return error.message();
    }
}

class ReadOnly : public Refused {
public:
    ReadOnly()
        : Refused(Because::Forbidden,
                  Text::tr("This workspace is open read-only, by your choice or as a viewer."))
    {
    }
};

} // namespace billhook::store
