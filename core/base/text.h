#pragma once

#include <QCoreApplication>
#include <QLocale>
#include <QScopedValueRollback>

#include <map>
#include <mutex>

namespace billhook {

/// Translation for code that is no QObject.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(Text)
};

/// Programs always get English, because they match on the words.
enum class Audience { Person, Program };

/// Whom this thread writes for. A Worker's job has the audience of the thread that gave it.
Audience& audience();

template <class Write>
auto writtenFor(Audience reader, const Write& write)
{
    const QScopedValueRollback addressed(audience(), reader);
    return write();
}

/// How this thread's audience writes dates and numbers.
QLocale textLocale();
/// `en`, `de` or `vi`
QString textLanguage();

/// What `make` gives, made once in each language. For tables of words, which a plain static would freeze.
template <class Make>
const auto& inThisLanguage(const Make& make)
{
    static std::mutex mutex;
    static std::map<QString, decltype(make())> made;
    const QString language = textLanguage();
    const std::lock_guard lock(mutex);
    const auto known = made.find(language);
    return (known == made.end() ? made.emplace(language, make()).first : known)->second;
}

/// A label, as it is written inside a sentence.
QString inSentence(const QString& label);

} // namespace billhook
