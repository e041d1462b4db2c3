#pragma once

#include "store/database.h"

// Seals personal data for its columns, and opens it again.
namespace billhook::store {

QByteArray sealText(const Database& db, const QString& text);
QString openText(const Database& db, const QByteArray& sealed);
QByteArray sealJson(const Database& db, const QJsonObject& json);
QJsonObject openJson(const Database& db, const QByteArray& sealed);

/// Equal for emails that differ only in case. Empty for none.
QByteArray emailDigest(const Database& db, const QString& email);

/// Compresses, then seals.
QByteArray packPayload(const Database& db, const QByteArray& body);
/// Throws an Error if the payload is damaged.
QByteArray unpackPayload(const Database& db, const QByteArray& packed);
/// The slow half of packPayload(), which needs no connection.
QByteArray compressed(const QByteArray& body);

} // namespace billhook::store
