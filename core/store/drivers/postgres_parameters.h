#pragma once

#include "store/drivers/values.h"

#include <vector>

namespace billhook::store {

/// A statement in PostgreSQL's own notation: `$1` for each `?`, and `= ANY ($2::text[])` for each `{{in}}`.
struct PostgresStatement {
    explicit PostgresStatement(const QString& sql);

    QByteArray text;
    QList<qsizetype> lists; ///< Which parameters are lists, counted from 0.
};

/// The values of one statement as libpq takes them, apart from the SQL. None is ever quoted.
class PostgresParameters {
public:
    static constexpr int resultsAsText = 0;

    PostgresParameters(const PostgresStatement& statement, const Values& values);
    Q_DISABLE_COPY_MOVE(PostgresParameters)
    ~PostgresParameters() = default;

    int count() const { return static_cast<int>(m_pointers.size()); }
    const char* const* values() const { return m_pointers.data(); }
    const int* lengths() const { return m_lengths.data(); }
    const int* formats() const { return m_formats.data(); }

private:
    QByteArrayList m_encoded; ///< Owns what `m_pointers` points to.
    std::vector<const char*> m_pointers;
    std::vector<int> m_lengths;
    std::vector<int> m_formats;
};

} // namespace billhook::store
