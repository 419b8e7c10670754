import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { loadCatalog } from '../../src/core/catalog/catalog.js';
import { parseOpaquePermission } from '../../src/core/catalog/opaque.js';

const facts = parse(readFileSync(new URL('facts.yaml', import.meta.url), 'utf8'));
const catalog = loadCatalog();
const granted = (name, from = catalog) => Object.fromEntries(from.type(name).permissions);

describe('types', () => {
  test.each(Object.entries(facts.types))('%s', (name, permissions) => {
    expect(granted(name)).toMatchObject(permissions);
  });

  test('a family is the union of its members', () => {
    const { members } = catalog.type('object-family');
    expect(members).toEqual(['buckets', 'objects', 'objectstorage-namespaces']);
    expect(granted('object-family')).toEqual(
      Object.assign({}, ...members.map((it) => granted(it))),
    );
  });

  test("a family's own permissions are not its members'", () => {
    expect(granted('instances')).not.toHaveProperty('VNIC_ATTACH');
  });

  test('an unlisted type has one stand-in for each verb', () => {
    expect(Object.keys(granted('cloud-shell')).map(parseOpaquePermission)).toEqual(
      ['inspect', 'read', 'use', 'manage'].map((verb) => ({ type: 'cloud-shell', verb })),
    );
    expect(parseOpaquePermission('BUCKET_READ')).toBeUndefined();
  });

  test.each([
    ['BUCKETS', 'buckets'],
    ['bucket', 'buckets'],
    ['policy', 'policies'],
    ['key-delegates', 'key-delegate'],
    ['usage-report', 'usage-reports'],
  ])('%s is %s', (written, name) => {
    expect(catalog.type(written).name).toBe(name);
    expect(catalog.type(written)).toBe(catalog.type(name));
  });

  test.each(['all-resources', 'bukets', 'bucketss', 'object-families', 'constructor', ''])(
    '%j is no type',
    (name) => expect(catalog.type(name)).toBeUndefined(),
  );

  test('every type grants something, and all of it is among the permissions', () => {
    const listed = catalog.types().map(({ permissions }) => [...permissions.keys()]);
    expect(listed.filter((permissions) => permissions.length === 0)).toEqual([]);
    expect(new Set(listed.flat())).toEqual(new Set(catalog.permissions().keys()));
  });
});

describe('operations', () => {
  test.each(Object.entries(facts.operations))('%s', (name, alternatives) => {
    expect(catalog.findOperations(name)).toMatchObject([{ alternatives }]);
  });

  test('a prefix picks one service, and `oci:` none', () => {
    expect(catalog.findOperations('oci:getworkrequest').length).toBeGreaterThan(1);
    expect(catalog.findOperations('object-storage:GetWorkRequest')).toMatchObject([
      { alternatives: [['OBJECT_READ']] },
    ]);
    expect(catalog.findOperations('iam:GetObject')).toEqual([]);
  });
});

describe('an extension', () => {
  test('adds types and families, and leaves the built-in catalog alone', () => {
    const extended = loadCatalog({
      resource_types: { Widgets: { read: ['widget_read'] } },
      families: { 'shop-family': ['widgets', 'Bucket', 'gadgets'] },
    });
    expect(granted('shop-family', extended)).toMatchObject({
      WIDGET_READ: 'read',
      BUCKET_DELETE: 'manage',
      'gadgets:use': 'use',
    });
    expect(catalog.type('widgets')).toBeUndefined();
  });

  test('adds to a built-in type and its families, and cannot raise a verb', () => {
    const extended = loadCatalog({
      resource_types: { bucket: { use: ['BUCKET_POLISH'], manage: ['BUCKET_READ'] } },
    });
    for (const name of ['buckets', 'bucket', 'object-family']) {
      expect(granted(name, extended)).toEqual({ ...granted(name), BUCKET_POLISH: 'use' });
    }
  });

  test("takes the place of an unlisted type's stand-ins", () => {
    const extended = loadCatalog({ resource_types: { 'nosql-rows': { read: ['ROWS_READ'] } } });
    expect(granted('nosql-rows', extended)).toEqual({ ROWS_READ: 'read' });
    expect(granted('nosql-family', extended)).not.toHaveProperty(['nosql-rows:read']);
  });

  test('may hold families that hold each other', () => {
    const extended = loadCatalog({ families: { left: ['right', 'keys'], right: ['left'] } });
    expect(granted('right', extended)).toEqual(granted('keys'));
  });

  test('cannot narrow `all-resources`', () => {
    const extended = loadCatalog({ families: { 'all-resources': ['keys'] } });
    expect(extended.type('all-resources')).toBeUndefined();
  });

  test('replaces an operation', () => {
    const extended = loadCatalog({ operations: { 'oci:GetObject': ['object_read', 'KEY_READ'] } });
    expect(extended.findOperations('GetObject')).toMatchObject([
      { alternatives: [['OBJECT_READ', 'KEY_READ']] },
    ]);
  });

  test('gives the same catalog for the same content', () => {
    expect(loadCatalog({ families: {} })).toBe(loadCatalog());
  });
});
