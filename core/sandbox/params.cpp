#include "sandbox/params.h"

#include <QRegularExpression>
#include <QUrl>

namespace billhook::sandbox {

Form parseForm(const QByteArray& encoded)
{
    constexpr qsizetype mostParameters = 2000;
    if (encoded.count('&') > mostParameters)
        throw ApiError(QString("A request can have at most %1 parameters.").arg(mostParameters));
    const auto decoded = [](QByteArray part) { return QUrl::fromPercentEncoding(part.replace('+', ' ')); };
    Form form;
    QHash<QString, int> counts;
    for (const QByteArray& pair : encoded.split('&')) {
        const qsizetype equals = pair.contains('=') ? pair.indexOf('=') : pair.size();
        QString name = decoded(pair.left(equals));
        if (name.contains(u"[]"))
            name.replace("[]", QString("[%1]").arg(counts[name]++));
        if (!name.isEmpty())
            form[name] = decoded(pair.mid(equals + 1));
    }
    return form;
}

Params Params::operator[](const QString& key) const
{
    Params branch = *this;
    branch.m_name = m_name.isEmpty() ? key : m_name + '[' + key + ']';
    return branch;
}

QStringList Params::branches() const
{
    const QString prefix = m_name + '[';
    const Form& form = m_shared->form;
    QStringList keys;
    for (auto field = form.lowerBound(prefix); field != form.end() && field.key().startsWith(prefix); ++field)
        keys << field.key().mid(prefix.size()).section(']', 0, 0);
    keys.removeDuplicates();
    return keys;
}

bool Params::isGiven() const
{
    return m_shared->form.contains(m_name) || !branches().isEmpty();
}

bool Params::isCleared() const
{
    return m_shared->form.value(m_name, "absent").isEmpty() && take();
}

std::optional<QString> Params::take() const
{
    if (!m_shared->form.contains(m_name))
        return std::nullopt;
    m_shared->read << m_name;
    return m_shared->form.value(m_name);
}

QString Params::text(const QString& fallback) const
{
    constexpr qsizetype longest = 5000;
    QString value = take().value_or(fallback);
    if (value.size() > longest)
        refuse(QString("must be at most %1 characters").arg(longest));
    return value;
}

QString Params::required() const
{
    if (text().isEmpty())
        throw ApiError("Missing required param: " + m_name + '.', m_name, "parameter_missing");
    return text();
}

QString Params::choice(const QStringList& choices) const
{
    QString value = text(choices.first());
    if (!choices.contains(value))
        refuse("must be one of " + QStringList(choices).filter(QRegularExpression(".")).join(", "));
    return value;
}

std::optional<qint64> Params::integer(qint64 least, qint64 most) const
{
    const std::optional<QString> value = take();
    bool isNumber = false;
    const qint64 number = value.value_or(QString()).toLongLong(&isNumber);
    if (value && (!isNumber || number < least || number > most))
        refuse(QString("must be an integer from %1 to %2").arg(least).arg(most));
    return value ? std::optional(number) : std::nullopt;
}

qint64 Params::requiredInteger(qint64 least, qint64 most) const
{
    required();
    return *integer(least, most);
}

std::optional<bool> Params::flag() const
{
    const std::optional<QString> value = take();
    // Some of Stripe's own libraries send True and False.
    if (value && value->toLower() != u"true" && value->toLower() != u"false")
        refuse("must be true or false");
    return value ? std::optional(value->toLower() == u"true") : std::nullopt;
}

QList<Params> Params::list() const
{
    QList<Params> elements;
    while ((*this)[QString::number(elements.size())].isGiven())
        elements << (*this)[QString::number(elements.size())];
    return elements;
}

QMap<QString, QString> Params::dictionary() const
{
    QMap<QString, QString> values;
    for (const QString& key : branches())
        values[key] = (*this)[key].text();
    return values;
}

void Params::copyTexts(Resource& into, std::initializer_list<const char*> keys) const
{
    for (const char* key : keys) {
        if (const Params value = (*this)[key]; value.isGiven())
            into.set(key, value.text().isEmpty() ? QJsonValue() : value.text());
    }
}

void Params::copyMetadata(Resource& into) const
{
    const Params given = (*this)["metadata"];
    Resource metadata = given.isCleared() ? Resource() : into.child("metadata");
    const QMap<QString, QString> changes = given.dictionary();
    for (auto change = changes.begin(); change != changes.end(); ++change) {
        metadata.set({{change.key(), change->isEmpty() ? QJsonValue() : *change}});
        if (change.key().size() > 40 || change->size() > 500 || metadata.json().size() > 50)
            given.refuse("can have 50 keys of up to 40 characters, with values of up to 500");
    }
    into.set("metadata", metadata.json().isEmpty() ? QJsonValue() : metadata.json());
}

void Params::refuse(const QString& problem) const
{
    throw ApiError("Invalid " + m_name + ": " + problem + '.', m_name);
}

void Params::refuseUnread() const
{
    for (auto field = m_shared->form.cbegin(); field != m_shared->form.cend(); ++field) {
        if (!m_shared->read.contains(field.key())) {
            throw ApiError("Received unknown parameter: " + field.key()
                               + ". Stripe has no such parameter here, or the sandbox does not support it.",
                           field.key(), "parameter_unknown");
        }
    }
}

} // namespace billhook::sandbox
