#pragma once

#include "store/drivers/place.h"
#include "store/errors.h"

#include <QStringList>

namespace billhook::store {

/// A plain Error, and not a StorageError, since the workspace itself is fine.
class AppDatabaseError : public Error {
public:
    explicit AppDatabaseError(const QString& cause, bool isBadValue = false)
        : Error(Text::tr("The app's database says: %1").arg(cause)), isBadValue(isBadValue)
    {
    }

    bool isBadValue; ///< A value does not fit its column's type.
};

/// A connection to an app's own database, in which every value is text, and empty text is NULL.
class AppDatabase {
public:
    struct Result {
        QStringList columns{};
        QStringList numberColumns{}; ///< Those of whole numbers and booleans.
        qint64 rowsChanged = 0;
    };
    using Visit = std::function<void(const QStringList& row)>;

    AppDatabase() = default;
    virtual ~AppDatabase() = default;
    Q_DISABLE_COPY_MOVE(AppDatabase)

    virtual void begin(bool writes) = 0;
    virtual Result run(const QString& sql, const QStringList& values, const Visit& visit) = 0;
};

std::unique_ptr<AppDatabase> openAppPostgres(const Place& place);
/// Creates the file if it is missing and `isWritable`.
std::unique_ptr<AppDatabase> openAppSqlite(const QString& path, bool isWritable);

} // namespace billhook::store
