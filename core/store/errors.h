#pragma once

#include "billing/refused.h"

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

/// The database is well, but turned one statement down. Only the innermost `write` is lost.
class TurnedDown : public StorageError {
public:
    explicit TurnedDown(const QString& message) : StorageError(Error(message)) {}
};

class ReadOnly : public Refused {
public:
    ReadOnly()
        : Refused(Because::Forbidden,
                  Text::tr("This workspace is open read-only, by your choice or as a viewer."))
    {
    }
};

} // namespace billhook::store
