#include "store/directory.h"

#include "store/payloads.h"

namespace billhook::store {

QString folded(const QString& text)
{
    if (std::ranges::all_of(text, [](QChar c) { return c.unicode() < 0x80; }))
        return text.toLower();
    // Unicode does not split these into a letter and a mark.
    static const QHash<QChar, QString> plain{{u'đ', "d"},  {u'ð', "d"},  {u'ø', "o"},
                                             {u'ł', "l"},  {u'ı', "i"},  {u'ß', "ss"},
                                             {u'æ', "ae"}, {u'œ', "oe"}, {u'’', "'"}};
    QString result;
    for (const QChar c : text.normalized(QString::NormalizationForm_KD).toCaseFolded()) {
        if (c.category() != QChar::Mark_NonSpacing)
            result += plain.value(c, c);
    }
    return result;
}

Directory::Entries Directory::entries(Database& db)
{
    const QMutexLocker lock(&m_mutex);
    db.each(R"(SELECT revision, id, name, email, memberships.user_id
               FROM customers LEFT JOIN memberships ON customer_id = id WHERE revision > ? ORDER BY revision)",
            {m_revision}, [&](Row& row) {
                const qint64 revision = row.integer();
                Entry& entry = m_entries[row.text()];
                const Entry read{folded(openText(db, row.bytes())), folded(openText(db, row.bytes())),
                                 folded(row.text())};
                // Each revision is one customer, with a row for each of its users.
                entry = {read.name, read.email,
                         revision == m_revision ? entry.users + ' ' + read.users : read.users};
                m_revision = revision;
            });
    return m_entries;
}

QStringList Directory::matching(Database& db, const QString& text)
{
    const QStringList words = folded(text).simplified().split(' ');
    const Entries all = entries(db);
    QStringList ids;
    for (auto entry = all.begin(); entry != all.end(); ++entry) {
        const auto holds = [&](const QString& word) {
            return entry->name.contains(word) || entry->email.contains(word) || entry->users.contains(word);
        };
        if (std::ranges::all_of(words, holds))
            ids << entry.key();
    }
    return ids;
}

} // namespace billhook::store
