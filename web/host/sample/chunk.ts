// The sample that the Files tab offers. tools/sample/lighthouse.py made these files.
import type { FileInput } from '../api.ts';
import cameras from './cameras.txt';
import images from './images.txt';
import mesh from './lighthouse.ply';
import photograph from './view_01.jpg';

export const FILES: FileInput[] = [
  { name: 'cameras.txt', data: cameras },
  { name: 'images.txt', data: images },
  { name: 'points3D.txt', data: '' },
  { name: 'lighthouse.ply', data: mesh },
  { name: 'view_01.jpg', data: photograph },
];
