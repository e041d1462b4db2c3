#pragma once

#include <QCoreApplication>
#include <QLocale>
#include <QScopedValueRollback>

#include <map>
#include <mutex>

namespace billhook {

/// Provides tr() for code outside a QObject.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(Text)
};

/// Programs always get English, because they match on the words.
enum class Audience { Person, Program };

/// The audience of this thread's text. A Worker's job inherits it from the thread that submitted the job.
Audience& audience();

template <class Write>
auto writtenFor(Audience reader, const Write& write)
{
    const QScopedValueRollback addressed(audience(), reader);
    return write();
}

/// The locale for dates and numbers, for this thread's audience.
QLocale textLocale();
/// `en`, `de` or `vi`
QString textLanguage();

/// Caches the result of `make` per language. For translated tables, which a static would fix in one language.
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
