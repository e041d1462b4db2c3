#include "store/listing/name_index.h"

#include "billing/support/search_terms.h"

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

QByteArrayList wordsIn(const QString& text)
{
    return folded(text).simplified().toUtf8().split(' ');
}

bool hasWord(std::string_view text, const QByteArray& word)
{
    return text.find(word.constData(), 0, word.size()) != std::string_view::npos;
}

void NameIndex::put(const QString& id, const QString& name, const QString& email, const QStringList& users)
{
    const QByteArray nameLine = folded(name).toUtf8() + '\n';
    const QByteArray emailLine = folded(email).toUtf8() + '\n';
    const QByteArray lines = nameLine + emailLine + folded(users.join('\n')).toUtf8();
    qsizetype place = placeOf(id);
    if (place < 0) {
        place = m_places[id] = size();
        m_offsets << Offsets{id};
    }
    if (const Offsets& old = m_offsets.at(place); QByteArrayView(between(old.name, old.end)) == lines)
        return;

    Offsets& offsets = m_offsets[place];
    // A purge must leave no name behind.
    std::fill(m_text.begin() + offsets.name, m_text.begin() + offsets.end, '\n');
    const qsizetype at = m_text.size();
    offsets = {id, at, at + nameLine.size(), at + nameLine.size() + emailLine.size(), at + lines.size()};
    m_text += lines;
}

std::string_view NameIndex::nameAt(qsizetype place) const
{
    return place < 0 ? std::string_view() : between(m_offsets[place].name, m_offsets[place].email - 1);
}

std::string_view NameIndex::emailAt(qsizetype place) const
{
    return place < 0 ? std::string_view() : between(m_offsets[place].email, m_offsets[place].users - 1);
}

NameIndex::Subset NameIndex::matching(const QString& text) const
{
    const QByteArrayList words = wordsIn(text);
    QBitArray chosen(size());
    for (qsizetype place = 0; place < size(); ++place) {
        const std::string_view known = between(m_offsets[place].name, m_offsets[place].end);
        chosen.setBit(place, std::ranges::all_of(words, std::bind_front(hasWord, known)));
    }
    return {*this, chosen};
}

NameIndex::Subset NameIndex::matchingWithTypo(const QString& text) const
{
    const QByteArrayList words = wordsIn(text);
    QBitArray chosen(size());
    for (qsizetype place = 0; place < size(); ++place) {
        const Offsets& offsets = m_offsets[place];
        const auto holds = std::bind_front(hasWord, between(offsets.name, offsets.end));
        const auto wrong = words.size() == 1 ? words.begin() : std::ranges::find_if_not(words, holds);
        chosen.setBit(place, wrong != words.end() && std::all_of(wrong + 1, words.end(), holds)
                                 && hasWithOneTypo(between(offsets.name, offsets.users),
                                                   {wrong->constBegin(), wrong->constEnd()}));
    }
    return {*this, chosen};
}

bool NameIndex::Subset::contains(const QString& id) const
{
    const qsizetype place = m_nameIndex.placeOf(id);
    return place >= 0 && m_chosen.testBit(place);
}

double NameIndex::Subset::share() const
{
    return m_chosen.isEmpty()
               ? 0
               : static_cast<double>(m_chosen.count(true)) / static_cast<double>(m_chosen.size());
}

QStringList NameIndex::Subset::ids() const
{
    QStringList ids;
    for (qsizetype place = 0; place < m_chosen.size(); ++place) {
        if (m_chosen.testBit(place))
            ids << m_nameIndex.idAt(place);
    }
    return ids;
}

} // namespace billhook::store
