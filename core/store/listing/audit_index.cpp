#include "store/listing/audit_index.h"

#include "store/listing/name_index.h"
#include "store/payloads.h"

namespace billhook::store {

void AuditIndex::update(Database& db)
{
    if (m_lastSeq > 0 && db.any("SELECT 1 FROM audit WHERE seq > ? AND action = 'purge'", {m_lastSeq}))
        *this = {};
    db.each("SELECT seq, id, customer_id, reason, details FROM audit WHERE seq > ? ORDER BY seq", {m_lastSeq},
            [&](Row& row) {
                const qint64 seq = row.integer();
                Entry entry{row.text(), row.text(), folded(openText(db, row.bytes())).toUtf8()};
                entry.reasonSize = entry.text.size();
                entry.text += '\n' + folded(openJson(db, row.bytes()).value(u"summary").toString()).toUtf8();
                m_entries << entry;
                m_lastSeq = seq;
            });
}

QList<AuditIndex::Hit> AuditIndex::matching(const QString& text, qsizetype most) const
{
    const QByteArrayList words = wordsIn(text);
    const auto hasAll = [&](const Entry& entry, qsizetype size) {
        return std::ranges::all_of(words,
                                   std::bind_front(hasWord, std::string_view(entry.text.constData(), size)));
    };
    QList<Hit> hits;
    for (auto entry = m_entries.crbegin(); entry != m_entries.crend() && hits.size() < most; ++entry) {
        if (hasAll(*entry, entry->text.size()))
            hits << Hit{entry->id, entry->customerId, hasAll(*entry, entry->reasonSize)};
    }
    return hits;
}

} // namespace billhook::store
