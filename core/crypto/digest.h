#pragma once

#include <QByteArray>

namespace billhook::crypto {

/// For a program's start. OpenSSL would free itself at exit, under threads that have not quite ended.
void startUp();

QByteArray sha256(QByteArrayView data);

QByteArray hmacSha256(QByteArrayView key, QByteArrayView data);

QByteArray randomBytes(int count);

/// Takes the same time wherever the two differ, so that timing gives away nothing of a signature.
bool equalInConstantTime(QByteArrayView a, QByteArrayView b);

} // namespace billhook::crypto
