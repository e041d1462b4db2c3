#include "store/drivers/sqlite_handle.h"

#include <QScopeGuard>
#include <QSqlDriver>
#include <QSqlQuery>
#include <QSqlResult>

#include <sqlite3.h>

namespace billhook::store {
namespace {

template <class Handle>
Handle* handleIn(const QVariant& variant)
{
    return *static_cast<Handle* const*>(variant.constData());
}

/// `value` must outlive the statement's run.
int bindTo(sqlite3_stmt* statement, int place, const QVariant& value)
{
    if (value.isNull())
        return sqlite3_bind_null(statement, place);
    if (value.typeId() == QMetaType::QString) {
        const auto& text = *static_cast<const QString*>(value.constData());
        return sqlite3_bind_text16(statement, place, text.utf16(), static_cast<int>(2 * text.size()),
                                   SQLITE_STATIC);
    }
    if (value.typeId() == QMetaType::QByteArray) {
        const auto& bytes = *static_cast<const QByteArray*>(value.constData());
        return sqlite3_bind_blob64(statement, place, bytes.constData(), bytes.size(), SQLITE_STATIC);
    }
    return sqlite3_bind_int64(statement, place, value.toLongLong());
}

} // namespace

std::unique_ptr<SqliteHandle> SqliteHandle::of(const QSqlDatabase& connection)
{
    QSqlQuery version("SELECT sqlite_source_id()", connection);
    if (!version.next() || version.value(0).toString() != QLatin1StringView(sqlite3_sourceid()))
        return nullptr;
    return std::make_unique<SqliteHandle>(handleIn<sqlite3>(connection.driver()->handle()));
}

QSqlError SqliteHandle::run(const QSqlQuery& prepared, const Values& values)
{
    auto* const statement = handleIn<sqlite3_stmt>(prepared.result()->handle());
    const auto release = qScopeGuard([statement] {
        sqlite3_reset(statement);
        sqlite3_clear_bindings(statement);
    });
    bool isBound = true;
    for (int i = 0; isBound && i < values.size(); ++i)
        isBound = bindTo(statement, i + 1, values[i].variant()) == SQLITE_OK;
    if (isBound && sqlite3_step(statement) == SQLITE_DONE)
        return {};
    return {{}, QString::fromUtf8(sqlite3_errmsg(m_handle)), QSqlError::StatementError};
}

void SqliteHandle::abandonWhen(const std::function<bool()>& isUnwanted)
{
    constexpr int stepsBetween = 20'000;
    m_isUnwanted = isUnwanted;
    const auto ask = [](void* self) { return static_cast<SqliteHandle*>(self)->m_isUnwanted() ? 1 : 0; };
    sqlite3_progress_handler(m_handle, isUnwanted ? stepsBetween : 0, ask, this);
}

void SqliteHandle::setPatience(std::chrono::milliseconds patience)
{
    sqlite3_busy_timeout(m_handle, static_cast<int>(patience.count()));
}

QSqlError SqliteHandle::spill()
{
    const int result = sqlite3_db_cacheflush(m_handle);
    return result == SQLITE_OK ? QSqlError()
                               : QSqlError({}, sqlite3_errstr(result), QSqlError::TransactionError);
}

void SqliteHandle::checkpoint()
{
    // SQLite syncs the file only at the checkpoint that reaches the log's end, and that one is the writer's.
    // A failure here loses nothing, since the log is kept until then.
    sqlite3_file* file = nullptr;
    if (sqlite3_wal_checkpoint_v2(m_handle, "main", SQLITE_CHECKPOINT_PASSIVE, nullptr, nullptr) == SQLITE_OK
        && sqlite3_file_control(m_handle, "main", SQLITE_FCNTL_FILE_POINTER, static_cast<void*>(&file))
               == SQLITE_OK
        && file->pMethods)
        file->pMethods->xSync(file, SQLITE_SYNC_NORMAL);
}

} // namespace billhook::store
