#include "store/listing/roll.h"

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

void Roll::put(const QString& id, const QString& name, const QString& email, const QStringList& users)
{
    const QByteArray nameLine = folded(name).toUtf8() + '\n';
    const QByteArray emailLine = folded(email).toUtf8() + '\n';
    const QByteArray lines = nameLine + emailLine + folded(users.join('\n')).toUtf8();
    qsizetype place = placeOf(id);
    if (place < 0) {
        place = m_places[id] = size();
        m_entries << Entry{id};
    }
    if (const Entry& old = m_entries.at(place); QByteArrayView(between(old.name, old.end)) == lines)
        return;

    Entry& entry = m_entries[place];
    // A purge must leave no name behind.
    std::fill(m_text.begin() + entry.name, m_text.begin() + entry.end, '\n');
    const qsizetype at = m_text.size();
    entry = {id, at, at + nameLine.size(), at + nameLine.size() + emailLine.size(), at + lines.size()};
    m_text += lines;
}

std::string_view Roll::nameAt(qsizetype place) const
{
    return place < 0 ? std::string_view() : between(m_entries[place].name, m_entries[place].email - 1);
}

std::string_view Roll::emailAt(qsizetype place) const
{
    return place < 0 ? std::string_view() : between(m_entries[place].email, m_entries[place].users - 1);
}

Roll::Choice Roll::matching(const QString& text) const
{
    const QByteArrayList words = folded(text).simplified().toUtf8().split(' ');
    QBitArray chosen(size());
    for (qsizetype place = 0; place < size(); ++place) {
        const std::string_view known = between(m_entries[place].name, m_entries[place].end);
        const auto holds = [&](const QByteArray& word) {
            return known.find(word.constData(), 0, word.size()) != std::string_view::npos;
        };
        chosen.setBit(place, std::ranges::all_of(words, holds));
    }
    return {*this, chosen};
}

bool Roll::Choice::contains(const QString& id) const
{
    const qsizetype place = m_roll.placeOf(id);
    return place >= 0 && m_chosen.testBit(place);
}

double Roll::Choice::share() const
{
    return m_chosen.isEmpty()
               ? 0
               : static_cast<double>(m_chosen.count(true)) / static_cast<double>(m_chosen.size());
}

QStringList Roll::Choice::ids() const
{
    QStringList ids;
    for (qsizetype place = 0; place < m_chosen.size(); ++place) {
        if (m_chosen.testBit(place))
            ids << m_roll.idAt(place);
    }
    return ids;
}

} // namespace billhook::store
